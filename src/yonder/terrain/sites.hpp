#pragma once

#include <vector>

#include "yonder/noise/noise.hpp"
#include "yonder/terrain/area.hpp"

namespace yonder {

/// From its first place to its last.
inline Area areaOf(const Grid<2>& grid) {
    const auto [x, z] = grid.origin;
    return {{x, z}, {x + (grid.size[0] - 1) * grid.step, z + (grid.size[1] - 1) * grid.step}};
}

/// `half` steps each way from `middle`.
inline Grid<2> gridAround(ColumnPos middle, int half, std::int64_t step) {
    return {{middle.x - half * step, middle.z - half * step}, {2 * half + 1, 2 * half + 1}, step};
}

/// Where one of its samples is taken.
inline ColumnPos placeInGrid(const Grid<2>& grid, std::size_t sample) {
    const auto index = static_cast<std::int64_t>(sample);
    return {grid.origin[0] + index % grid.size[0] * grid.step, grid.origin[1] + index / grid.size[0] * grid.step};
}

/// Many blocks on the map.
struct Sites {
    ColumnPos origin;
    std::vector<std::int32_t> east, south;  ///< From there, up to 2^24.

    [[nodiscard]] static Sites of(const Grid<2>& grid);
    [[nodiscard]] static Sites of(const Points<2>& points);

    [[nodiscard]] std::size_t size() const { return east.size(); }
    [[nodiscard]] ColumnPos operator[](std::size_t i) const { return {origin.x + east[i], origin.z + south[i]}; }

    /// Requires at least one.
    [[nodiscard]] Area bounds() const;

    /// Calls `use` with the same places as noise takes them, and returns its result.
    template <class Use>
    auto asPoints(Use use) const {
        std::vector<std::int32_t> xs = east, zs = south;
        for (std::int32_t& x : xs) x *= kSubsteps;
        for (std::int32_t& z : zs) z *= kSubsteps;
        return use(Points<2>{{origin.x, origin.z}, {xs, zs}});
    }
};

}  // namespace yonder
