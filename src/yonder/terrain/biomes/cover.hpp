#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// The way in to this folder. Given the heights, slopes and temperatures of `decks`, it chooses their biomes, their top
/// blocks and their woods.
void coverGround(const WorldSettings& world, LandSamples& shape, Stencil stencil, LandSurfaces& decks);

}  // namespace yonder
