#pragma once

#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder {

/// Turns a temperature into 1 where trees grow to their full height and close up, and 0 above the tree line.
inline constexpr Ramp kBelowTreeLine{-0.66F, -0.26F};

/// Sets the samples' `growth` from the sketch, and raises their moisture under drawn forest.
void drawGrowth(const Sketch& sketch, LandSamples& samples);

/// Sets the surfaces' `woods` and `stand`, and makes their biomes and top blocks agree. Their `cover` must be set.
void growWoods(const WorldSettings& world, const LandSamples& samples, Stencil stencil, LandSurfaces& surfaces);

}  // namespace yonder
