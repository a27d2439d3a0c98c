#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// The last word on each column's ground, from its four neighbours. Dry ground rises to hold back any water beside it,
/// and a bed sinks until its water meets the next step down. So whatever the settings, water never stands beside air
/// except where it falls to more water. It sets `decks.height`, and closes caves and cliffs along the shore.
void containWater(LandSamples& shape, Stencil stencil, LandSurfaces& decks);

/// Those that are in a river or at the edge of any water. `containWater` moves no other.
std::vector<std::size_t> samplesMeetingWater(const LandSamples& shape);

}  // namespace yonder
