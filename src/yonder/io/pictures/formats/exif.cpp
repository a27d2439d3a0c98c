#include "yonder/io/pictures/formats/decoders.hpp"

namespace yonder::pictures {

int exifOrientation(std::string_view exif) {
    constexpr std::size_t kOrientationTag = 0x112, kEntry = 12;
    const auto number = [&](std::size_t at, std::size_t size) {
        std::size_t value = 0;
        for (std::size_t i = 0; i < size && at < exif.size() && at + size <= exif.size(); ++i)
            value = value << 8 | static_cast<unsigned char>(exif[at + (exif[0] == 'M' ? i : size - 1 - i)]);
        return value;
    };
    const std::size_t directory = number(4, 4);
    for (std::size_t i = 0; i < number(directory, 2); ++i) {
        const std::size_t entry = directory + 2 + i * kEntry;
        if (number(entry, 2) == kOrientationTag) return static_cast<int>(number(entry + 8, 2));
    }
    return 1;
}

}  // namespace yonder::pictures
