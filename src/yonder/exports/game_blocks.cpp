#include "yonder/exports/game_blocks.hpp"

namespace yonder {
namespace {

constexpr Block firmLookAlike(Block block) {
    using enum Block;
    return block == Sand ? Sandstone : block == RedSand ? OrangeClay : block == Gravel ? Slate : block;
}

}  // namespace

void steadyLooseBlocks(Chunk& chunk) {
    if (chunk.uniform()) return;
    // Y runs fastest. A column's first voxel is border, so it does not matter what that seems to stand on.
    const std::span<Block> voxels = chunk.edit();
    for (std::size_t i = 1; i < voxels.size(); ++i) {
        if (!isOpaque(voxels[i - 1]) && isOpaque(voxels[i])) voxels[i] = firmLookAlike(voxels[i]);
    }
}

}  // namespace yonder
