#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Sets `cover` for the ground of drained land, which also answers to its gullies, cliffs and water.
void coverValleys(const WorldSettings& world, const LandSamples& shape, Stencil stencil, LandSurfaces& decks);

}  // namespace yonder
