#pragma once

#include <zlib.h>

#include <string>

/// Without this, libpng would throw out nearly every changed chunk unread.
inline void repairChecksums(std::string& png) {
    auto* bytes = reinterpret_cast<Bytef*>(png.data());
    for (std::size_t at = 8; at + 12 <= png.size();) {
        std::size_t length = 0;
        for (std::size_t i = 0; i < 4; ++i) length = length << 8 | bytes[at + i];
        if (length > png.size() - at - 12) return;
        const uLong sum = crc32(0, bytes + at + 4, static_cast<uInt>(length + 4));
        for (std::size_t i = 0; i < 4; ++i) bytes[at + 8 + length + i] = static_cast<Bytef>(sum >> (24 - 8 * i));
        at += length + 12;
    }
}
