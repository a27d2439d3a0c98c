#pragma once

#include <vector>

#include "yonder/noise/noise.hpp"
#include "yonder/terrain/area.hpp"

namespace yonder {

/// The area from a grid's first place to its last.
inline Area areaOf(const Grid<2>& grid) {
    const auto [x, z] = grid.origin;
    return {{x, z}, {x + (grid.size[0] - 1) * grid.step, z + (grid.size[1] - 1) * grid.step}};
}

/// A square grid that reaches `half` steps each way from `middle`.
inline Grid<2> gridAround(ColumnPos middle, int half, std::int64_t step) {
    return {{middle.x - half * step, middle.z - half * step}, {2 * half + 1, 2 * half + 1}, step};
}

/// Where one of a grid's samples is taken.
inline ColumnPos placeInGrid(const Grid<2>& grid, std::size_t sample) {
    const auto index = static_cast<std::int64_t>(sample);
    return {grid.origin[0] + index % grid.size[0] * grid.step, grid.origin[1] + index / grid.size[0] * grid.step};
}

/// Calls `visit(index, place)` for the places of a grid that are in an area.
template <class Visit>
void eachPlaceIn(const Grid<2>& grid, const Area& area, Visit visit) {
    const auto firstFrom = [&](std::int64_t place, std::size_t axis) {
        return std::clamp<std::int64_t>(floorDiv(place - 1 - grid.origin[axis], grid.step) + 1, 0, grid.size[axis]);
    };
    const std::int64_t west = firstFrom(area.min.x, 0), east = firstFrom(area.max.x + 1, 0),
                       south = firstFrom(area.max.z + 1, 1);
    for (std::int64_t z = firstFrom(area.min.z, 1); z < south; ++z) {
        for (std::int64_t x = west; x < east; ++x)
            visit(static_cast<std::size_t>(z * grid.size[0] + x),
                  ColumnPos{grid.origin[0] + x * grid.step, grid.origin[1] + z * grid.step});
    }
}

/// A list of places on the map, stored as offsets from one origin.
struct MapPoints {
    ColumnPos origin;
    std::vector<std::int32_t> east, south;  ///< Offsets from the origin, up to 2^24 blocks.

    [[nodiscard]] static MapPoints of(const Grid<2>& grid);
    [[nodiscard]] static MapPoints of(const Points<2>& points);

    [[nodiscard]] std::size_t size() const { return east.size(); }
    [[nodiscard]] ColumnPos operator[](std::size_t i) const { return {origin.x + east[i], origin.z + south[i]}; }

    /// The smallest area that holds all the points. There must be at least one.
    [[nodiscard]] Area bounds() const;

    /// Calls `use` with these places as the Points<2> that noise takes, and returns its result.
    template <class Use>
    auto asPoints(Use use) const {
        std::vector<std::int32_t> xs = east, zs = south;
        for (std::int32_t& x : xs) x *= kSubsteps;
        for (std::int32_t& z : zs) z *= kSubsteps;
        return use(Points<2>{{origin.x, origin.z}, {xs, zs}});
    }
};

}  // namespace yonder
