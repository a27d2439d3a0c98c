#pragma once

#include "yonder/io/pictures/raster/raster.hpp"

namespace yonder::pictures {

/// The mean of the square that reaches `radius` pixels each way.
Raster<float> blurred(const Raster<float>& raster, int radius);

/// Replaces each NaN by a smooth blend of the values around it. If all are NaN, they become 0.
void fillVoids(Raster<float>& raster);

}  // namespace yonder::pictures
