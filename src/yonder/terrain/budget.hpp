#pragma once

#include <cstddef>

namespace yonder {

/// How a world trades memory for time. Nothing here changes any block.
struct TerrainBudget {
    /// The bytes that all the world's caches may hold together. A world that is made from an earlier one shares that
    /// world's allowance.
    std::size_t cacheBytes = 96 << 20;

    /// The margin, in nodes around a tile of trunk rivers, with which the search for their basins starts.
    int basinMargin = 36;
};

/// For a world that is only looked at in one place, beside another that is on the screen.
inline constexpr TerrainBudget kPreviewBudget{.cacheBytes = 10 << 20};

}  // namespace yonder
