#pragma once

#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

/// The tile of depth 0 at `corner`: the trunk rivers of `basins`, built up from their mouths.
void raiseTrunks(const Erosion& erosion, const Basins& basins, NodeKey corner, NodeTile& tile);

}  // namespace yonder
