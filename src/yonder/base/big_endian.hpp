#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace yonder {

/// Returns the lowest `count` bytes of a number, the most significant first.
inline std::string bigEndian(std::int64_t value, int count) {
    std::string bytes;
    while (count-- > 0) bytes += static_cast<char>(value >> (8 * count));
    return bytes;
}

/// Returns the text, preceded by its length in two big-endian bytes.
inline std::string countedText(std::string_view text) {
    return bigEndian(std::ssize(text), 2).append(text);
}

}  // namespace yonder
