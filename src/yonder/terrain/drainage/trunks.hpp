#pragma once

#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

/// The tile of depth 0 at `corner`: the trunk rivers of `basins`, built up from their mouths.
void raiseTrunks(const Erosion& erosion, const Basins& basins, NodeKey corner, NodeTile& tile);

/// How many times as long as others a tile is worth remembering. Trunks are seldom read, and dear to make.
constexpr std::uint64_t patienceAt(int depth) {
    return depth == 0 ? 200 : 1;
}

}  // namespace yonder
