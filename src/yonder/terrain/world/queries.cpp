#include "yonder/terrain/world/queries.hpp"

#include "yonder/base/parallel.hpp"
#include "yonder/base/require.hpp"
#include "yonder/terrain/ground/rock_top.hpp"
#include "yonder/terrain/landscape/grids.hpp"

namespace yonder {
namespace {

constexpr std::int64_t kLongestSide = 16384;

void requireExtent(std::string_view axis, std::int64_t first, std::int64_t count, std::int64_t step,
                   std::int64_t limit) {
    requireBetween("the step", step, 1, kLongestGridStep);
    requireBetween(fmt::format("the size along {}", axis), count, 0, kLongestSide);
    requireBetween(axis, first, -limit, limit - std::max<std::int64_t>(count - 1, 0) * step);
}

}  // namespace

void forEachTileOf(const Grid<2>& grid, int threads, const std::function<void(const QueryTile&)>& work) {
    constexpr int kSide = 64;
    const std::size_t across = (grid.size[0] + kSide - 1) / kSide, stride = grid.size[0];
    parallelFor(across * ((grid.size[1] + kSide - 1) / kSide), threads, [&](std::size_t index) {
        const int x = static_cast<int>(index % across) * kSide, z = static_cast<int>(index / across) * kSide;
        work({{{grid.origin[0] + x * grid.step, grid.origin[1] + z * grid.step},
               {std::min(int{kSide}, grid.size[0] - x), std::min(int{kSide}, grid.size[1] - z)},
               grid.step},
              z * stride + x,
              stride});
    });
}

void requireInWorld(ChunkKey key) {
    requireBetween("the chunk's level", key.level, 0, kMaxLevel);
    const ChunkKey low = ChunkKey::containing({-kHorizontalLimit, -kVerticalLimit, -kHorizontalLimit}, key.level);
    const ChunkKey high = ChunkKey::containing({kHorizontalLimit, kVerticalLimit, kHorizontalLimit}, key.level);
    requireBetween("the chunk's x", key.x, low.x, high.x);
    requireBetween("the chunk's y", key.y, low.y, high.y);
    requireBetween("the chunk's z", key.z, low.z, high.z);
}

void requireInWorld(const Grid<2>& grid) {
    requireExtent("x", grid.origin[0], grid.size[0], grid.step, kHorizontalLimit);
    requireExtent("z", grid.origin[1], grid.size[1], grid.step, kHorizontalLimit);
}

void requireInWorld(const Region& region, std::int64_t step) {
    requireExtent("x", region.min.x, region.size.x, step, kHorizontalLimit);
    requireExtent("y", region.min.y, region.size.y, step, kVerticalLimit);
    requireExtent("z", region.min.z, region.size.z, step, kHorizontalLimit);
}

std::shared_ptr<const Survey> Queries::survey(StackKey key) const {
    return surveys_.getOrMake(key, [&] { return std::make_shared<Survey>(terrain_.survey(key)); });
}

Chunk Queries::chunk(ChunkKey key) const {
    Chunk chunk;
    terrain_.fill(*survey(StackKey::of(key)), key.y, chunk);
    return chunk;
}

void Queries::heights(const Grid<2>& grid, int threads, std::span<float> ground, std::span<float> water) const {
    forEachTileOf(grid, threads, [&](const QueryTile& tile) {
        const Surfaces part = rockHeights(terrain_.land(), tile.grid);
        tile.copy(part.ground, ground);
        tile.copy(part.water, water);
    });
}

void Queries::biomes(const Grid<2>& grid, int threads, std::span<Biome> biomes) const {
    forEachTileOf(grid, threads,
                  [&](const QueryTile& tile) { tile.copy(sampleBiomes(terrain_.land(), tile.grid), biomes); });
}

}  // namespace yonder
