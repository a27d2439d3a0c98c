#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace yonder {

bool isUtf8(std::string_view text);

/// Replaces each byte that is not part of a UTF-8 character by U+FFFD.
std::string repairUtf8(std::string_view text);

/// Counts UTF-8 characters. An invalid byte counts as one.
std::size_t countCharacters(std::string_view text);

/// Returns one spelling for all texts that look alike: Unicode's NFKC, with plain spaces, dashes and apostrophes, and
/// without invisible characters. Throws InputError if the text is not UTF-8.
std::string normalisedText(std::string_view text);

/// Returns a file's text as UTF-8, without its byte-order mark. A file is read as UTF-16 only if that mark says so.
/// Throws InputError if it is then not valid UTF-16.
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
