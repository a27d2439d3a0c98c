#include "yonder/io/pictures/scan.hpp"
#include "yonder/io/png/libpng.hpp"

namespace yonder {

DecodedPicture decodePng(std::istream& file) {
    const PngReader reader(file);
    DecodedPicture scan(png_get_image_width(reader.png, reader.info), png_get_image_height(reader.png, reader.info));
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
    std::vector<std::vector<Rgba>> rows(passes > 1 ? scan.sourceHeight : 1);
    for (int pass = 1; pass <= passes; ++pass) {
        for (int y = 0; y < scan.sourceHeight; ++y) {
            std::vector<Rgba>& row = rows[y % rows.size()];
            row.resize(scan.sourceWidth);
            reader.guarded([&] { png_read_row(reader.png, reinterpret_cast<png_bytep>(row.data()), nullptr); });
            if (pass == passes) scan.add(row);
        }
    }
    return scan;
}

}  // namespace yonder
