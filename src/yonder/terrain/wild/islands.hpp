#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Sets `islandTop` and `underside`, in a world that has floating islands.
void addIslands(const WorldSettings::Islands& islands, LandSamples& samples);

/// A height that no island's top can pass.
float highestIsland(const WorldSettings::Islands& islands);

}  // namespace yonder
