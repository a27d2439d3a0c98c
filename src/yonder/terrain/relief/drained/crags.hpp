#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Breaks the steep faces of drained land into buttresses, ledges and cracks, strews boulders under them, and stands
/// cliffs and stacks where they meet the sea. Given `valleys` and `height`, it sets `outcrops` and `crag`.
///
/// It only ever adds rock, and none on a valley's floor or in its water. So it drains no lake and dams no river.
void raiseCrags(const WorldSettings& world, LandSamples& shape);

/// The most that it adds.
float highestCrag(const WorldSettings::Crags& crags);

}  // namespace yonder
