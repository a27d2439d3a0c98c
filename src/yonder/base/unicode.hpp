#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace yonder {

bool isUtf8(std::string_view text);

/// Replaces each byte that is not part of a UTF-8 character by U+FFFD.
std::string repairUtf8(std::string_view text);

/// A byte that is part of no character counts as one.
std::size_t countCharacters(std::string_view text);

/// The one spelling of all texts that look alike: Unicode's NFKC, with plain spaces, dashes and apostrophes, and
/// without invisible characters. Throws InputError if the text is not UTF-8.
std::string normalisedText(std::string_view text);

/// A file's text as UTF-8, without its byte-order mark. A file is UTF-16 only if that mark says so, and InputError is
/// thrown if it then is not.
std::string decodeText(std::string_view bytes);

/// Paths are UTF-8 wherever the program holds them as text.
inline std::filesystem::path pathFromText(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

inline std::string textOfPath(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

}  // namespace yonder
