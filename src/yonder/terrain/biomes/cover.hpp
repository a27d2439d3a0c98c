#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// The entry point of this folder. Given the heights, slopes and temperatures of `surfaces`, it chooses their biomes,
/// their top blocks and their woods.
void coverGround(const WorldSettings& world, LandSamples& samples, Stencil stencil, LandSurfaces& surfaces);

}  // namespace yonder
