#include "yonder/terrain/world/region.hpp"

#include <algorithm>

#include "yonder/base/parallel.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

void copyOverlap(const Chunk& chunk, BlockPos origin, const Region& region, std::span<Block> blocks) {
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
            Block* row = &blocks[((y - first.y) * region.size.z + z - first.z) * region.size.x + xs.first - first.x];
            if (const auto only = chunk.uniform()) {
                std::fill_n(row, xs.end - xs.first, *only);
                continue;
            }
            const Block* voxels = &chunk.voxels()[Chunk::index(xs.first, y, z)];
            for (int x = 0; x < xs.end - xs.first; ++x) row[x] = voxels[x * Chunk::kPadded];
        }
    }
}

}  // namespace

std::vector<Region> rowsOfChunks(const Region& region) {
    const auto run = [](std::int64_t first, std::int64_t last) {
        return std::min((floorDiv(first, kChunkSize) + 1) * kChunkSize, last + 1) - first;
    };
    const BlockPos last = region.last();
    std::vector<Region> rows;
    for (std::int64_t y = region.min.y; y <= last.y; y += run(y, last.y)) {
        for (std::int64_t z = region.min.z; z <= last.z; z += run(z, last.z))
            rows.push_back({{region.min.x, y, z}, {region.size.x, run(y, last.y), run(z, last.z)}});
    }
    return rows;
}

bool isAllAir(std::span<const Block> blocks) {
    return std::all_of(blocks.begin(), blocks.end(), [](Block block) { return block == Block::Air; });
}

std::vector<Block> readBlocks(const Terrain& terrain, const Region& region, ChunkFilter amend) {
    std::vector<Block> blocks(region.volume());
    readBlocks(terrain, region, 1, blocks, amend);
    return blocks;
}

void readBlocks(const Terrain& terrain, const Region& region, int threads, std::span<Block> blocks, ChunkFilter amend) {
    if (region.volume() == 0) return;
    const ChunkKey low = ChunkKey::containing(region.min);
    const ChunkKey high = ChunkKey::containing(region.last());
    const std::int64_t rows = high.z - low.z + 1;
    // Z runs fastest, so that threads write to different pages of memory.
    parallelFor(rows * (high.x - low.x + 1), threads, [&](std::size_t index) {
        const auto turn = static_cast<std::int64_t>(index);
        const Survey survey = terrain.survey({low.x + turn / rows, low.z + turn % rows, 0});
        Chunk chunk;
        for (std::int64_t y = low.y; y <= high.y; ++y) {
            terrain.fill(survey, y, chunk);
            if (amend != nullptr) amend(terrain.blocks(), chunk);
            copyOverlap(chunk, survey.key.chunk(y).origin(), region, blocks);
        }
    });
}

}  // namespace yonder
