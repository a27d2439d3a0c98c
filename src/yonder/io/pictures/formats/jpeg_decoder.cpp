#include <cstdlib>
#include <iterator>
#include <memory>
#include <string>

#include "yonder/error.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
// Memory is zeroed, because old versions of stb_image read tables that the file has not filled in.
#define STBI_MALLOC(size) std::calloc(1, size)
#define STBI_REALLOC std::realloc
#define STBI_FREE std::free
#include <stb_image.h>

namespace yonder::pictures {
namespace {

std::string_view exifOf(std::string_view bytes) {
    constexpr std::string_view kMark("Exif\0\0", 6);
    constexpr std::size_t kWithin = 1 << 16;
    const std::size_t mark = bytes.substr(0, kWithin).find(kMark);
    return mark == std::string_view::npos ? "" : bytes.substr(mark + kMark.size(), kWithin);
}

std::size_t byteAt(std::string_view bytes, std::size_t at) {
    return static_cast<unsigned char>(bytes[at]);
}

/// Checks a segment of Huffman tables. Each has a byte for its id, 16 bytes that count its codes of each length, and a
/// byte for each code.
bool areSoundTables(std::string_view tables) {
    constexpr std::size_t kHeading = 17, kMostCodes = 256;
    while (tables.size() >= kHeading) {
        std::size_t codes = 0;
        for (std::size_t i = 1; i < kHeading; ++i) codes += byteAt(tables, i);
        if (codes > kMostCodes || kHeading + codes > tables.size()) return false;
        tables.remove_prefix(kHeading + codes);
    }
    return tables.empty();
}

/// Checks what stb_image may not: old versions overrun a table with too many codes, and new ones make up the pixels of
/// a file that is cut short. Segments are skipped by their lengths, since one may hold a whole thumbnail.
bool isWholeJpeg(std::string_view bytes) {
    constexpr std::size_t kTables = 0xC4, kFirstRestart = 0xD0, kEnd = 0xD9, kPixels = 0xDA, kPadding = 0xFF;
    bool hasPixels = false;
    for (std::size_t at = 0; (at = bytes.find('\xFF', at)) < bytes.size() - 1;) {
        const std::size_t mark = byteAt(bytes, ++at);
        if (mark == kEnd) return hasPixels;
        if (mark == 0 || mark == kPadding || (mark >= kFirstRestart && mark < kEnd)) continue;  // No length follows.
        if (at + 2 >= bytes.size()) return false;
        const std::size_t length = byteAt(bytes, at + 1) << 8 | byteAt(bytes, at + 2);
        if (length < 2 || (mark == kTables && !areSoundTables(bytes.substr(at + 3, length - 2)))) return false;
        hasPixels = hasPixels || mark == kPixels;
        at += 1 + length;
    }
    return false;
}

}  // namespace

DecodedPicture decodeJpeg(std::istream& file) {
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto size = static_cast<int>(bytes.size());
    const char* const damaged = "the JPEG is damaged or cut short, or of a rare kind; save it again, or as a PNG";
    int width = 0, height = 0, channels = 0;
    if (!isWholeJpeg(bytes) || stbi_info_from_memory(data, size, &width, &height, &channels) == 0)
        throw InputError(damaged);
    PictureBuilder builder(width, height);
    const std::unique_ptr<stbi_uc, void (*)(void*)> decoded(
        stbi_load_from_memory(data, size, &width, &height, &channels, 3), stbi_image_free);
    if (!decoded) throw InputError(damaged);
    std::vector<Sample> row(width);
    const stbi_uc* value = decoded.get();
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x, value += 3) row[x] = Sample::ofBytes({value[0], value[1], value[2], UINT8_MAX});
        builder.add(row);
    }
    DecodedPicture picture = builder.finish(Storage::Bytes);
    picture.orient(exifOrientation(exifOf(bytes)));
    picture.isLossy = true;
    return picture;
}

}  // namespace yonder::pictures
