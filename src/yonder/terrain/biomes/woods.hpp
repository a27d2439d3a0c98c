#pragma once

#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder {

/// By temperature: 1 where trees grow to their full height and close up, and 0 past the last of them.
inline constexpr Ramp kBelowTreeLine{-0.66F, -0.26F};

/// Sets `growth`, and waters the ground under drawn forest.
void drawGrowth(const Sketch& sketch, LandSamples& shape);

/// Sets `woods` and `stand`, and makes the biomes and the ground agree with them. It needs `cover`.
void growWoods(const WorldSettings& world, const LandSamples& shape, Stencil stencil, LandSurfaces& decks);

}  // namespace yonder
