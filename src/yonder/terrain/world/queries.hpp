#pragma once

#include <functional>

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

// Each overload throws InputError if its argument is too large, or leaves the world.
void requireInWorld(ChunkKey key);
void requireInWorld(const Grid<2>& grid);
void requireInWorld(const Region& region, std::int64_t step = 1);

/// A square of a grid, small enough for its working values to stay in the processor's cache.
struct QueryTile {
    Grid<2> grid;
    /// The index of the tile's first value in the whole grid, and the length of the whole grid's rows.
    std::size_t first, stride;

    template <class Value>
    void copy(const std::vector<Value>& values, std::span<Value> whole) const {
        for (int row = 0; row < grid.size[1] && !whole.empty(); ++row)
            std::copy_n(&values[row * grid.size[0]], grid.size[0], &whole[first + row * stride]);
    }
};

void forEachTileOf(const Grid<2>& grid, int threads, const std::function<void(const QueryTile&)>& work);

/// What other programs ask of a world, through Generator or the C interface. Any number of threads may share one.
/// Arguments must have passed `requireInWorld`, and each span has a value for each sample.
class Queries {
public:
    explicit Queries(WorldSettings settings) : terrain_(std::move(settings)) {}

    [[nodiscard]] const Terrain& terrain() const { return terrain_; }

    [[nodiscard]] std::shared_ptr<const Survey> survey(StackKey key) const;
    [[nodiscard]] Chunk chunk(ChunkKey key) const;

    /// Either span may be empty.
    void heights(const Grid<2>& grid, int threads, std::span<float> ground, std::span<float> water) const;

    void biomes(const Grid<2>& grid, int threads, std::span<Biome> biomes) const;

private:
    Terrain terrain_;
    /// The last dozen or so surveys, so that a program which asks for several chunks of a stack surveys it once.
    /// Surveys are large and soon useless, so they have a budget of their own, and cannot push the world's slower work
    /// out of its caches.
    LruCache<StackKey, Survey> surveys_{std::make_shared<CacheBudget>(12 << 20)};
};

}  // namespace yonder
