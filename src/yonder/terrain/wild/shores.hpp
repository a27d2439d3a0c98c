#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// The last step that changes each column's ground, using its four neighbours. Dry ground rises to hold back any water
/// beside it, and a bed sinks until its water meets the next step down. So whatever the settings, water never stands
/// beside air except where it falls to more water. It sets `surfaces.height`, and closes caves and cliffs along the
/// shore.
void containWater(LandSamples& samples, Stencil stencil, LandSurfaces& surfaces);

/// The indices of the samples that are in a river or at the edge of any water. `containWater` moves no others.
std::vector<std::size_t> samplesMeetingWater(const LandSamples& samples);

}  // namespace yonder
