#include "yonder/exports/region.hpp"

#include <algorithm>

#include "yonder/terrain/terrain.hpp"

namespace yonder {
namespace {

void copyOverlap(const Chunk& chunk, BlockPos origin, const Region& region, std::vector<Block>& blocks) {
    const auto overlap = [](std::int64_t first, std::int64_t size) {
        return IndexRange{static_cast<int>(std::max<std::int64_t>(first, 0)),
                          static_cast<int>(std::min<std::int64_t>(first + size, kChunkSize))};
    };
    const BlockPos first{region.min.x - origin.x, region.min.y - origin.y, region.min.z - origin.z};
    const IndexRange xs = overlap(first.x, region.size.x);
    const IndexRange ys = overlap(first.y, region.size.y);
    const IndexRange zs = overlap(first.z, region.size.z);
    for (int z = zs.first; z < zs.end; ++z) {
        for (int y = ys.first; y < ys.end; ++y) {
            const std::int64_t row = ((y - first.y) * region.size.z + z - first.z) * region.size.x - first.x;
            for (int x = xs.first; x < xs.end; ++x) blocks[row + x] = chunk.at(x, y, z);
        }
    }
}

}  // namespace

std::vector<Block> readBlocks(const Terrain& terrain, const Region& region) {
    std::vector<Block> blocks(region.size.x * region.size.y * region.size.z);
    const ChunkKey low = ChunkKey::containing(region.min);
    const ChunkKey high = ChunkKey::containing(region.last());
    Chunk chunk;
    for (std::int64_t z = low.z; z <= high.z; ++z) {
        for (std::int64_t x = low.x; x <= high.x; ++x) {
            const Survey survey = terrain.survey({x, z, 0});
            for (std::int64_t y = low.y; y <= high.y; ++y) {
                terrain.fill(survey, y, chunk);
                if (chunk.uniform() != Block::Air) copyOverlap(chunk, survey.key.chunk(y).origin(), region, blocks);
            }
        }
    }
    return blocks;
}

}  // namespace yonder
