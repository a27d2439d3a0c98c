#pragma once

#include <functional>

#include "yonder/io/pictures/import.hpp"

// Pictures of one made-up coast, painted in many ways. Places are in shares of the picture's width.
namespace yonder {

using pictures::Rgba;

/// About how far inland a place is: a lobed island, and a smaller one to the south-east. It is negative at sea.
inline double inlandAt(double x, double y) {
    const double angle = std::atan2(y - 0.4, x - 0.38);
    const double main =
        0.22 + 0.035 * std::sin(2 * angle + 1) + 0.03 * std::sin(5 * angle) - std::hypot(x - 0.38, y - 0.4);
    return std::max(main, 0.075 - std::hypot(x - 0.8, (y - 0.56) * 1.3));
}

inline constexpr pictures::Shape kPaintedShape{400, 300};

/// Calls `paint(x, y, inland)` for each pixel.
inline PictureFile paintedMap(const std::function<Rgba(double, double, double)>& paint,
                              pictures::Shape shape = kPaintedShape) {
    pictures::PictureBuilder builder(shape.width, shape.height);
    std::vector<pictures::Sample> row(shape.width);
    for (int line = 0; line < shape.height; ++line) {
        for (int column = 0; column < shape.width; ++column) {
            const double x = (column + 0.5) / shape.width, y = (line + 0.5) / shape.width;
            row[column] = pictures::Sample::ofBytes(paint(x, y, inlandAt(x, y)));
        }
        builder.add(row);
    }
    return {builder.finish(pictures::Storage::Bytes)};
}

inline bool isLandAt(const ImportedPicture& imported, double x, double y) {
    const Greys& greys = imported.placed.picture->greys();
    const pictures::Shape shape{greys.width, greys.height};
    return greys.values[shape.indexNear(static_cast<int>(x * shape.width), static_cast<int>(y * shape.width))] >
           imported.placed.sea * Greys::kWhite + 0.5;
}

/// The area that is land both in the import and on the made-up coast, divided by the area that is land in either.
inline double overlapOf(const ImportedPicture& imported) {
    double inBoth = 0, inEither = 0;
    for (int i = 0; i < kPaintedShape.size(); ++i) {
        const auto [column, line] = kPaintedShape.positionOf(i);
        const double x = (column + 0.5) / kPaintedShape.width, y = (line + 0.5) / kPaintedShape.width;
        const int count = (isLandAt(imported, x, y) ? 1 : 0) + (inlandAt(x, y) > 0 ? 1 : 0);
        inBoth += count == 2 ? 1 : 0;
        inEither += count > 0 ? 1 : 0;
    }
    return inBoth / inEither;
}

constexpr Rgba rgb(std::uint32_t colour) {
    return {static_cast<std::uint8_t>(colour >> 16), static_cast<std::uint8_t>(colour >> 8),
            static_cast<std::uint8_t>(colour), UINT8_MAX};
}

/// The made-up land in metres. Its summit is 1,500 m high, and its sea has a bed.
inline double metresAt(double inland) {
    return inland > 0 ? std::min(inland, 0.15) * 10'000 : inland * 800;
}

}  // namespace yonder
