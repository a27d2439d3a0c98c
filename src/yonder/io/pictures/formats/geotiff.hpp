#pragma once

#include <tiffio.h>

#include "yonder/io/pictures/formats/decoded_picture.hpp"

namespace yonder::pictures {

/// What the tags of GeoTIFF and of GDAL say about a TIFF's pixels.
struct GeoTags {
    std::optional<GroundExtent> ground;
    bool isSouthUp = false;
    double noData = NAN;  ///< The value that marks a void.
    /// A height in metres is `value * scale + offset`.
    double scale = 1, offset = 0;
};

GeoTags readGeoTags(TIFF* tiff, Shape shape);

}  // namespace yonder::pictures
