#include "yonder/io/picture_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#include <stb_image.h>

namespace yonder {
namespace {

constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr int kBias = 128;  ///< Adding this gives small differences of either sign the same high byte.

std::string toBase64(std::string_view bytes) {
    std::string text;
    unsigned held = 0, bits = 0;
    for (const char byte : bytes) {
        held = held << 8 | static_cast<unsigned char>(byte);
        for (bits += 8; bits >= 6; bits -= 6) text += kBase64[held >> (bits - 6) & 63];
    }
    if (bits > 0) text += kBase64[held << (6 - bits) & 63];
    return text;
}

std::string fromBase64(std::string_view text) {
    std::array<int, 256> digits{};
    digits.fill(-1);
    for (int digit = 0; digit < 64; ++digit) digits[static_cast<unsigned char>(kBase64[digit])] = digit;
    std::string bytes;
    unsigned held = 0, bits = 0;
    for (const char letter : text) {
        const int digit = digits[static_cast<unsigned char>(letter)];
        if (digit < 0) throw InputError("the picture's data is damaged: it may hold only letters, digits, - and _");
        held = held << 6 | static_cast<unsigned>(digit);
        if ((bits += 6) >= 8) bytes += static_cast<char>(held >> (bits -= 8));
    }
    return bytes;
}

/// Predicts a pixel from the plane through its neighbours to the left, above, and above left.
int predicted(const Greys& greys, int x, int y) {
    const auto at = [&](int left, int up) {
        return x < left || y < up ? 0 : greys.values[(y - up) * greys.width + x - left];
    };
    return at(1, 0) + at(0, 1) - at(1, 1);
}

/// Checks the Adler-32 sum that ends a zlib stream, which the decoder does not do.
bool matchesItsChecksum(std::string_view plain, std::string_view stream) {
    constexpr std::uint32_t kModulus = 65521;
    std::uint32_t low = 1, high = 0, stated = 0;
    for (const char byte : plain) {
        low = (low + static_cast<unsigned char>(byte)) % kModulus;
        high = (high + low) % kModulus;
    }
    for (const char byte : stream.substr(std::max<std::size_t>(stream.size(), 4) - 4))
        stated = stated << 8 | static_cast<unsigned char>(byte);
    return stated == (high << 16 | low);
}

}  // namespace

std::shared_ptr<const Picture> packPicture(Greys greys, const std::function<std::string(std::string_view)>& deflate) {
    const std::size_t count = greys.values.size();
    const bool isDeep =
        std::any_of(greys.values.begin(), greys.values.end(), [](int value) { return value % kOneIn255 != 0; });
    std::string planes(isDeep ? 2 * count : count, '\0');
    for (int y = 0, i = 0; y < greys.height; ++y) {
        for (int x = 0; x < greys.width; ++x, ++i) {
            const int difference = greys.values[i] - predicted(greys, x, y) + kBias;
            planes[i] = static_cast<char>(difference);
            if (isDeep) planes[count + i] = static_cast<char>(difference >> 8);
        }
    }
    return std::make_shared<const Picture>(std::move(greys), toBase64(deflate(planes)));
}

std::shared_ptr<const Picture> unpackPicture(int width, int height, std::string_view text) {
    std::string packed(text);
    std::erase_if(packed, [](char letter) { return letter == ' ' || letter == '\n' || letter == '\t'; });
    const std::string stream = fromBase64(packed);
    const int count = width * height;
    std::string planes(2 * static_cast<std::size_t>(count), '\0');
    const int size = stbi_zlib_decode_buffer(planes.data(), 2 * count, stream.data(), static_cast<int>(stream.size()));
    if ((size != count && size != 2 * count) || !matchesItsChecksum(std::string_view(planes).substr(0, size), stream))
        throw InputError(fmt::format("the picture's data is damaged, or is not of {} by {} pixels", width, height));
    Greys greys{width, height, std::vector<std::uint16_t>(count)};
    for (int y = 0, i = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x, ++i) {
            const int difference =
                static_cast<std::uint8_t>(planes[i]) + 256 * static_cast<std::uint8_t>(planes[count + i]);
            const int value = predicted(greys, x, y) + difference - kBias;
            greys.values[i] = static_cast<std::uint16_t>(size == count ? (value & 255) * kOneIn255 : value);
        }
    }
    return std::make_shared<const Picture>(std::move(greys), std::move(packed));
}

}  // namespace yonder
