#include "yonder/exports/falling_blocks.hpp"

namespace yonder {

void replaceFallingBlocks(const BlockTable& table, Chunk& chunk) {
    if (chunk.uniform()) return;
    // Y runs fastest. A column's first voxel is border, so it does not matter what that seems to stand on.
    const std::span<Block> voxels = chunk.edit();
    for (std::size_t i = 1; i < voxels.size(); ++i) {
        if (!isOpaque(voxels[i - 1]) && isOpaque(voxels[i]))
            voxels[i] = table[voxels[i]].games.firmStandIn.value_or(voxels[i]);
    }
}

}  // namespace yonder
