#include "yonder/io/pictures/formats/decoders.hpp"
#include "yonder/io/png/libpng.hpp"

namespace yonder::pictures {
namespace {

/// Red, green, blue and opacity, from 0 to 65535.
using DeepRgba = std::array<std::uint16_t, 4>;

Sample sampleOf(DeepRgba deep, Storage storage) {
    const auto byte = [&](int channel) { return static_cast<std::uint8_t>(deep[channel] >> 8); };
    Sample sample = Sample::ofBytes({byte(0), byte(1), byte(2), byte(3)});
    if (storage == Storage::Words && !isClear(sample.colour)) sample.number = deep[1];
    return sample;
}

/// The Exif chunk may come before the pixels or after them. A file that is damaged after its pixels is still of use.
int orientationOfPng(const PngReader& reader) {
    runWithoutError(reader.png, [&] { png_read_end(reader.png, reader.info); });
    png_uint_32 size = 0;
    png_bytep exif = nullptr;
    png_get_eXIf_1(reader.png, reader.info, &size, &exif);
    return exifOrientation({reinterpret_cast<const char*>(exif), size});
}

}  // namespace

DecodedPicture decodePng(std::istream& file) {
    const PngReader reader(file);
    const std::size_t width = png_get_image_width(reader.png, reader.info),
                      height = png_get_image_height(reader.png, reader.info);
    PictureBuilder builder(static_cast<std::int64_t>(width), static_cast<std::int64_t>(height));
    const Storage storage = png_get_bit_depth(reader.png, reader.info) == 16 ? Storage::Words : Storage::Bytes;
    int passes = 1;
    // Gamma is left alone: the values are heights.
    reader.guarded([&] {
        png_set_expand_16(reader.png);
        png_set_gray_to_rgb(reader.png);
        png_set_add_alpha(reader.png, UINT16_MAX, PNG_FILLER_AFTER);
        png_set_swap(reader.png);
        passes = png_set_interlace_handling(reader.png);
        png_read_update_info(reader.png, reader.info);
    });
    // No row of an interlaced picture is whole before the last pass.
    std::vector<std::vector<DeepRgba>> rows(passes > 1 ? height : 1);
    std::vector<Sample> samples(width);
    for (int pass = 1; pass <= passes; ++pass) {
        for (std::size_t y = 0; y < height; ++y) {
            std::vector<DeepRgba>& row = rows[y % rows.size()];
            row.resize(width);
            reader.guarded([&] { png_read_row(reader.png, reinterpret_cast<png_bytep>(row.data()), nullptr); });
            if (pass < passes) continue;
            for (std::size_t x = 0; x < width; ++x) samples[x] = sampleOf(row[x], storage);
            builder.add(samples);
        }
    }
    DecodedPicture picture = builder.finish(storage);
    picture.orient(orientationOfPng(reader));
    return picture;
}

}  // namespace yonder::pictures
