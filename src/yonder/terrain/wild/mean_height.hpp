#pragma once

#include <array>

#include "yonder/base/lru_cache.hpp"
#include "yonder/noise/noise.hpp"
#include "yonder/terrain/wild/column_sampler.hpp"

namespace yonder {

/// The height of the land or water for about a kilometre around. Ground that is lower lies in a valley. It has no
/// effect on any block, so what it reads is not recorded. Any number of threads may share one.
class MeanHeight {
public:
    explicit MeanHeight(const Topography& land) : land_(land), tiles_(land.cacheBudget(), kPriority) {}

    /// The mean height at each place of a grid, with X running fastest. The cost grows with the area that the grid
    /// covers.
    [[nodiscard]] std::vector<float> over(const Grid<2>& grid) const;

private:
    /// The tiles are tiny, and each is made from several tiles of a river network.
    static constexpr float kPriority = 16;
    static constexpr int kSpacingShift = 9, kTileShift = 3, kTileSide = 1 << kTileShift;
    using Tile = std::array<float, kTileSide * kTileSide>;

    [[nodiscard]] Tile measure(Position<2> tile) const;

    WildLand land_;
    LruCache<Position<2>, Tile> tiles_;
};

}  // namespace yonder
