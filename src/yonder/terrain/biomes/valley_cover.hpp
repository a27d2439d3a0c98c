#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Sets `cover` for the ground of drained land, where it also depends on gullies, cliffs and water.
void coverValleys(const WorldSettings& world, const LandSamples& samples, Stencil stencil, LandSurfaces& surfaces);

}  // namespace yonder
