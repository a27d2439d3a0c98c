#include "yonder/base/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "yonder/error.hpp"

namespace yonder {
namespace {

template <class Number>
std::optional<Number> readNumber(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    Number value{};
    const auto taken = [&](auto result) { return result.ec == std::errc() && result.ptr == text.data() + text.size(); };
    if constexpr (std::is_integral_v<Number>) {
        return taken(std::from_chars(text.data(), text.data() + text.size(), value)) ? std::optional(value)
                                                                                     : std::nullopt;
    } else {
        // fast_float is used because not every standard library parses floats. A number that is too small for its type
        // is refused, whatever fast_float's version.
        if (!taken(fast_float::from_chars(text.data(), text.data() + text.size(), value))) return std::nullopt;
        const bool vanished = value == 0 && text.find_first_of("123456789") < text.find_first_of("eE");
        return vanished ? std::nullopt : std::optional(value);
    }
}

[[noreturn]] void refuseNumber(std::string_view name, std::string_view text, const std::string& allowed) {
    const bool comma = text.find(',') != std::string_view::npos;
    throw InputError(fmt::format("{} is {}; it must be {}{}", name,
                                 trim(text).empty() ? "empty" : printable(trim(text)), allowed,
                                 comma ? " (write a decimal point, not a comma, and no thousands separator)" : ""));
}

template <class Real>
Real parseReal(std::string_view name, std::string_view text, Real low, Real high) {
    const auto value = readNumber<Real>(text);
    if (!value || !(*value >= low && *value <= high)) refuseNumber(name, text, fmt::format("{} to {}", low, high));
    return *value;
}

/// Reads a whole number, which may be written as 4.0 or 1e18. The decimal point is moved in the text itself, since a
/// double cannot hold every 64-bit integer.
std::optional<std::int64_t> readWholeNumber(std::string_view text) {
    if (const auto plain = readNumber<std::int64_t>(text)) return plain;
    if (!readNumber<double>(text)) return std::nullopt;
    const std::string lower = lowerCase(trim(text));
    const auto parts = split(lower, 'e');
    const auto exponent = parts.size() == 2 ? readNumber<int>(parts[1]) : 0;
    if (!exponent || *exponent < 0 || *exponent > 40) return std::nullopt;
    const auto halves = split(parts[0], '.');
    std::string decimals(halves.size() == 2 ? halves[1] : "");
    decimals.append(*exponent, '0');
    if (decimals.find_first_not_of('0', *exponent) != std::string::npos) return std::nullopt;
    return readNumber<std::int64_t>(std::string(halves[0]) + decimals.substr(0, *exponent));
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t i = 1; i < row.size(); ++i) {
            const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view kSpace = " \t\r\n";
    const std::size_t first = text.find_first_not_of(kSpace);
    if (first == std::string_view::npos) return text.substr(0, 0);
    return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos; text.remove_prefix(end + 1)) {
        parts.push_back(text.substr(0, end));
    }
    parts.push_back(text);
    return parts;
}

std::vector<std::string_view> splitAs(std::string_view name, std::string_view text, std::string_view form,
                                      std::string_view example, char separator) {
    std::vector<std::string_view> parts = split(text, separator);
    if (parts.size() != split(form, separator).size()) {
        throw InputError(fmt::format("{} is '{}'; it must be {}{}{}", name, printable(text), form,
                                     example.empty() ? "" : ", such as ", example));
    }
    return parts;
}

std::string printable(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 80);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;  // Keep UTF-8 whole.
    std::string shown(text.substr(0, length));
    std::replace_if(shown.begin(), shown.end(), isControl, ' ');
    return length < text.size() ? shown + "..." : shown;
}

double parseNumber(std::string_view name, std::string_view text, double low, double high) {
    return parseReal(name, text, low, high);
}

float parseFloat(std::string_view name, std::string_view text, float low, float high) {
    return parseReal(name, text, low, high);
}

std::int64_t parseInteger(std::string_view name, std::string_view text, std::int64_t low, std::int64_t high) {
    const auto value = readWholeNumber(text);
    if (!value || *value < low || *value > high) {
        refuseNumber(name, text, fmt::format("{}{} to {}", value ? "" : "a whole number from ", low, high));
    }
    return *value;
}

std::size_t parseChoice(std::string_view name, std::string_view text, std::span<const std::string_view> choices) {
    const auto found = std::find(choices.begin(), choices.end(), lowerCase(trim(text)));
    if (found == choices.end()) {
        throw InputError(
            fmt::format("{} is '{}'; it must be one of {}", name, printable(text), fmt::join(choices, ", ")));
    }
    return found - choices.begin();
}

std::string suggestion(std::string_view word, std::span<const std::string_view> candidates) {
    const std::string lower = lowerCase(word.substr(0, 80));
    std::string_view best;
    std::size_t bestDistance = lower.size() / 3 + 2;
    for (const std::string_view candidate : candidates) {
        // A key that only lacks its table's name counts as one wrong letter.
        const std::size_t distance = candidate.ends_with("." + lower) ? 1 : editDistance(lower, candidate);
        if (distance < bestDistance) {
            best = candidate;
            bestDistance = distance;
        }
    }
    return best.empty() ? "" : fmt::format("; did you mean '{}'?", best);
}

}  // namespace yonder
