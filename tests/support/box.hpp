#pragma once

#include "yonder/terrain/world/region.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// Blocks around a place, from `below` under it to `above` over it.
struct Box {
    Box(const Terrain& terrain, BlockPos middle, int radius, int below, int above)
        : region{{middle.x - radius, middle.y - below, middle.z - radius}, {2 * radius, below + above, 2 * radius}},
          side(2 * radius),
          height(below + above),
          blocks(readBlocks(terrain, region)) {}

    [[nodiscard]] Block at(int x, int y, int z) const { return blocks[(y * side + z) * side + x]; }

    Region region;
    int side, height;
    std::vector<Block> blocks;
};

}  // namespace yonder
