#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace yonder {

bool isUtf8(std::string_view text);

/// Replaces each byte that is not part of a UTF-8 character by U+FFFD.
std::string repairUtf8(std::string_view text);

/// The characters of the text, once it is repaired.
std::u32string charactersOf(std::string_view text);

/// Converts UTF-16 to UTF-8, and drops a byte-order mark. Any other bytes are returned as they are.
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
