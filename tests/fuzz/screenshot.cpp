#include <zlib.h>

#include <sstream>

#include "fuzz_target.hpp"
#include "yonder/error.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/io/world_file.hpp"

namespace {

/// Without this, libpng would throw out nearly every changed chunk unread.
void repairChecksums(std::string& png) {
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

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    std::string bytes(data, data + size);
    repairChecksums(bytes);
    std::istringstream stream(bytes);
    if (yonder::startsAsPng(stream)) yonder::parseWorldFile(yonder::readPngWorld(stream).value_or(""), "fuzz");
    return 0;
} catch (const yonder::InputError&) {
    return 0;
}
