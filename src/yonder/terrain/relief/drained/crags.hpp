#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Breaks the steep faces of drained land into buttresses, ledges and cracks, scatters boulders under them, and raises
/// cliffs and sea stacks where they meet the sea. It reads `valleys`, raises `height`, and sets `outcrops` and `crag`.
///
/// It only ever adds rock, and none on a valley's floor or in its water. So it drains no lake and dams no river.
void raiseCrags(const WorldSettings& world, LandSamples& samples);

/// The most that `raiseCrags` can add to a height.
float highestCrag(const WorldSettings::Crags& crags);

}  // namespace yonder
