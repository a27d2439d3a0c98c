#pragma once

#include <span>

#include "yonder/base/image.hpp"
#include "yonder/noise/tile_map.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {

/// Rows of `width` samples in grey, from black at -1 to white at 1 once they are multiplied by `contrast`.
Image paintSamples(std::span<const float> samples, int width, float contrast = 1);

/// A picture of a parameter group's noise, as the world samples it. A 3D layer is cut at Y = 0, as if the ground were
/// level.
Image paintLayer(const WorldSettings& settings, const ParameterGroup& group, const Grid<2>& grid);

/// Draws each tile as a square of `scale` pixels, in one of a few shades that a hash of its position picks.
Image paintTileMap(const TileMapSettings& settings, int scale);

}  // namespace yonder
