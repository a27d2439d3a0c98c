#include "yonder/terrain/parameters/seed_rule.hpp"

#include <fmt/format.h>

#include <charconv>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {
namespace {

constexpr std::string_view kDigits = "0123456789";

/// Removes one punctuation mark that belongs to a sentence around the seed. Returns false if there is none.
bool dropSentenceMark(std::string_view& text) {
    constexpr std::string_view kOpeners = "([{<", kClosers = ")]}>";
    // The last two are curly quotation marks.
    for (const std::string_view quote : {" ", "\"", "'", "`", "\xE2\x80\x9C", "\xE2\x80\x9D"}) {
        if (text.starts_with(quote)) return text.remove_prefix(quote.size()), true;
        if (text.ends_with(quote)) return text.remove_suffix(quote.size()), true;
    }
    if (text.empty()) return false;
    const std::size_t opened = kOpeners.find(text.front()), closed = kClosers.find(text.back());
    // A word may have its own brackets, and may end in '?' or '!'. A number may not.
    const bool isNumber = text.find_first_not_of("0123456789+-.,;:!?*()[]{}<>") == std::string_view::npos &&
                          text.find_first_of(kDigits) != std::string_view::npos;
    const bool isStrayCloser =
        closed != std::string_view::npos && text.find(kOpeners[closed]) == std::string_view::npos;
    if (isStrayCloser || std::string_view(isNumber ? ".,;:!?*" : ".,;:").find(text.back()) != std::string_view::npos)
        return text.remove_suffix(1), true;
    if (isNumber && opened != std::string_view::npos) return text.remove_prefix(1), true;
    return false;
}

/// Parses a seed that is a number. 7.0 is read as 7. Anything else but plain digits is refused, as another program has
/// probably rounded or grouped it.
std::uint64_t parseSeedNumber(std::string_view text) {
    const bool isNegative = text.starts_with('-');
    std::string_view digits = text.substr(isNegative || text.starts_with('+') ? 1 : 0);
    if (const std::size_t point = digits.find('.');
        point != std::string_view::npos && digits.find_first_not_of('0', point + 1) == std::string_view::npos)
        digits = digits.substr(0, point);
    if (digits.empty() || digits.find_first_not_of(kDigits) != std::string_view::npos) {
        throw InputError(fmt::format(
            "the seed is {}; it must be a whole number written out with no separators, or a word", printable(text)));
    }
    std::uint64_t magnitude = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), magnitude);
    if (result.ec != std::errc() || (isNegative && magnitude > std::uint64_t{1} << 63)) {
        throw InputError(
            fmt::format("the seed is {}; a number must be {} to {}", printable(text), INT64_MIN, UINT64_MAX));
    }
    return isNegative ? 0 - magnitude : magnitude;
}

}  // namespace

std::string cleanSeedText(std::string_view text) {
    constexpr int kMostMarks = 16;
    if (!isUtf8(text)) throw InputError("the seed is not UTF-8 text");
    const std::string plain = normalisedText(text);
    std::string_view core = trim(plain);
    for (int marks = 0; marks < kMostMarks && dropSentenceMark(core);) ++marks;
    // A text that is all punctuation, such as a smiley, is kept.
    return std::string(core.empty() ? trim(plain) : core);
}

bool isSeedNumber(std::string_view clean) {
    if (clean.starts_with('-') || clean.starts_with('+')) clean.remove_prefix(1);
    const std::size_t exponent = clean.find_first_of("eE");
    std::string_view power = exponent == std::string_view::npos ? "0" : clean.substr(exponent + 1);
    if (power.starts_with('-') || power.starts_with('+')) power.remove_prefix(1);
    const std::string_view figures = clean.substr(0, exponent);
    return figures.find_first_not_of("0123456789., ") == std::string_view::npos &&
           figures.find_first_of(kDigits) != std::string_view::npos && !power.empty() &&
           power.find_first_not_of(kDigits) == std::string_view::npos;
}

std::uint64_t parseSeed(std::string_view text) {
    const std::string clean = cleanSeedText(text);
    if (clean.empty()) throw InputError("the seed is empty; it must be a 64-bit integer, or a word");
    return isSeedNumber(clean) ? parseSeedNumber(clean) : hashOfText(clean);
}

}  // namespace yonder
