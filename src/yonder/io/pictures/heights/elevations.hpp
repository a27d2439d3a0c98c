#pragma once

#include "yonder/io/pictures/formats/decoded_picture.hpp"

// Pictures whose numbers are real heights.
namespace yonder::pictures {

/// A height in metres is `number * scale + offset`.
struct HeightCoding {
    double scale = 1, offset = 0;

    [[nodiscard]] float metresOf(float number) const { return static_cast<float>(number * scale + offset); }
};

inline constexpr HeightCoding kTerrainRgb{0.1, -10'000}, kTerrarium{1.0 / 256, -32'768};

/// Whether heights in metres could be those of the Earth.
constexpr bool isOnEarth(ValueRange heights) {
    return heights.black >= -11'100 && heights.white <= 9000;
}

struct Elevations {
    Greys greys;
    ValueRange heights;
    float voidShare;  ///< The share of the pixels that had no data, and were filled in from the land around them.
    float steepRise;  ///< How much the land rises from one pixel to the next, on the steepest tenth of it.
};

/// Fills the voids, and gives a bed to a sea that the file has as a level sheet. `pixelSide` is in metres. Throws
/// InputError if the heights are past those that a world can have.
Elevations readElevations(const Raster<Sample>& samples, HeightCoding coding, float pixelSide);

}  // namespace yonder::pictures
