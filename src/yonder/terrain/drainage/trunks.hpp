#pragma once

#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

/// Makes the tile of depth 0 at `corner`: the trunk rivers of `basins`, built up from their mouths.
void raiseTrunks(const Erosion& erosion, const Basins& basins, NodeKey corner, NodeTile& tile);

/// Tiles of trunk rivers are seldom read and slow to make, so a cache keeps them far longer than the rest.
constexpr float cachePriorityAt(int depth) {
    return depth == 0 ? 200 : 1;
}

}  // namespace yonder
