#pragma once

#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/sites.hpp"

// What is too far off to be laid out is painted from the outlines alone.
namespace yonder::country {

/// Calls `visit(index)` for the places of a grid within `radius` of a line, whose ends are from `origin`.
template <class Visit>
void eachPlaceAlong(const Grid<2>& grid, ColumnPos origin, Point from, Point to, float radius, Visit visit) {
    const ColumnPos low = Point{std::min(from.x, to.x) - radius - 1, std::min(from.z, to.z) - radius - 1}.from(origin);
    const ColumnPos high = Point{std::max(from.x, to.x) + radius + 1, std::max(from.z, to.z) + radius + 1}.from(origin);
    const auto indexOf = [&](std::int64_t place, std::size_t axis) {
        return std::clamp<std::int64_t>(floorDiv(place - grid.origin[axis], grid.step) + 1, 0, grid.size[axis]);
    };
    for (std::int64_t z = indexOf(low.z, 1); z < indexOf(high.z, 1); ++z) {
        for (std::int64_t x = indexOf(low.x, 0); x < indexOf(high.x, 0); ++x) {
            const Point place = Point::of({grid.origin[0] + x * grid.step, grid.origin[1] + z * grid.step}, origin);
            if ((place - from - (to - from) * shareAlong(place, from, to)).length() <= radius)
                visit(static_cast<std::size_t>(z * grid.size[0] + x));
        }
    }
}

/// The road or roof at each place of a grid, or air. It is empty if all would be.
std::vector<Block> paintFromAfar(const Country& country, const Grid<2>& grid, int level);

/// The towers of the towns, in an area that is painted.
std::vector<Building> towersFromAfar(const Country& country, const Area& area, int level);

/// Of what those two go by.
Digest digestFromAfar(const Country& country, const Area& area, int level);

}  // namespace yonder::country
