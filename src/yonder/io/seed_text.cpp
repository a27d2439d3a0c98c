#include "yonder/io/seed_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {
namespace {

/// Characters that editors, chats and file systems put in the place of others.
struct Suspect {
    char32_t first, last;
    std::string_view name;
};
constexpr Suspect kSuspects[] = {
    {0x00, 0x1F, "a control character"},
    {0x7F, 0x9F, "a control character"},
    {0xA0, 0xA0, "a no-break space"},
    {0xAD, 0xAD, "a soft hyphen"},
    {0x300, 0x36F, "an accent that is apart from its letter"},
    {0x1160, 0x11FF, "a part of a Korean syllable"},
    {0x2000, 0x200A, "a special space"},
    {0x200B, 0x200F, "an invisible character"},
    {0x2010, 0x2015, "a typographic dash"},
    {0x2018, 0x201F, "a curly quotation mark"},
    {0x2028, 0x202E, "an invisible character"},
    {0x202F, 0x202F, "a no-break space"},
    {0x205F, 0x206F, "an invisible character"},
    {0x2212, 0x2212, "a typographic minus sign"},
    {0x3000, 0x3000, "a special space"},
    {0x3099, 0x309A, "a sound mark that is apart from its letter"},
    {0xFEFF, 0xFEFF, "an invisible character"},
    {0xFF10, 0xFF19, "a full-width digit"},
    {0xFFFD, 0xFFFD, "a byte that is not UTF-8"},
};

bool looksNumeric(std::string_view text) {
    return text.find_first_not_of("0123456789+-.,eE ") == std::string_view::npos &&
           text.find_first_of("0123456789") != std::string_view::npos;
}

/// A mark at the end that belongs to the sentence, or to a bracket that did not open within the text.
bool endsInAStrayMark(std::string_view text) {
    constexpr std::string_view kClosers = ")]}>", kOpeners = "([{<", kStops = ".,;:\"'`";
    const std::size_t bracket = kClosers.find(text.back());
    if (bracket != std::string_view::npos) return text.find(kOpeners[bracket]) == std::string_view::npos;
    const bool isANumberBut =
        looksNumeric(text.substr(0, text.size() - 1)) && (text.back() == '!' || text.back() == '?');
    return isANumberBut || kStops.find(text.back()) != std::string_view::npos;
}

}  // namespace

std::uint64_t parseWrittenSeed(std::string_view text) {
    constexpr auto kNone = std::string_view::npos;
    if (!looksNumeric(text)) return parseSeed(text);
    const std::string_view whole = split(trim(text), '.')[0];
    if (whole.find_first_not_of("0123456789", 1) == kNone && whole.find_first_of(",eE") == kNone &&
        trim(text).find_first_not_of('0', whole.size() + 1) == kNone)
        return parseSeed(whole);
    throw InputError(fmt::format("seed is {}; it must be a whole number written out with no separators, or a word",
                                 printable(text)));
}

bool isWordFor(std::string_view word, std::uint64_t seed) {
    constexpr std::size_t kLongest = 200;
    return !word.empty() && word.size() <= kLongest && word == trim(word) && !looksNumeric(word) && isUtf8(word) &&
           std::none_of(word.begin(), word.end(), isControl) && parseSeed(word) == seed;
}

std::string seedText(std::uint64_t seed, std::string_view word) {
    return isWordFor(word, seed) ? std::string(word) : std::to_string(seed);
}

std::string describeSeedDoubt(std::string_view text) {
    text = trim(text);
    const auto doubt = [&](const std::string& what) {
        return fmt::format("the seed '{}' {}, so it gives another world than the same seed without", printable(text),
                           what);
    };
    for (const char32_t character : charactersOf(text)) {
        for (const Suspect& suspect : kSuspects) {
            if (character >= suspect.first && character <= suspect.last)
                return doubt(fmt::format("has {} (U+{:04X})", suspect.name, static_cast<std::uint32_t>(character)));
        }
    }
    return !text.empty() && endsInAStrayMark(text) ? doubt(fmt::format("ends in '{}'", text.back())) : "";
}

}  // namespace yonder
