#pragma once

#include <functional>

#include "yonder/terrain/relief/layers.hpp"
#include "yonder/terrain/sites.hpp"

namespace yonder::country {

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

/// Places that lie close enough together for a country to be asked about them at once: a grid, or some of many sites.
struct Batch {
    Area bounds;
    const Grid<2>* grid;
    const Sites* sites;
    std::span<const std::uint32_t> members;

    template <class Visit>
    void eachPlaceIn(const Area& area, Visit visit) const {
        if (grid != nullptr) return country::eachPlaceIn(*grid, area, visit);
        for (const std::uint32_t i : members) {
            if (area.contains((*sites)[i])) visit(i, (*sites)[i]);
        }
    }
};

/// Between them they have at least the first `count` places.
void eachBatch(const Places& places, std::size_t count, const std::function<void(const Batch&)>& visit);

}  // namespace yonder::country
