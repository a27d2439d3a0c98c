#pragma once

#include <functional>

#include "yonder/terrain/map_points.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder::country {

/// Places that lie close enough together for their plans to be looked up at once: a grid, or a subset of scattered
/// points.
struct Batch {
    Area bounds;
    const Grid<2>* grid;
    const MapPoints* sites;
    std::span<const std::uint32_t> members;

    template <class Visit>
    void eachPlaceIn(const Area& area, Visit visit) const {
        if (grid != nullptr) return yonder::eachPlaceIn(*grid, area, visit);
        for (const std::uint32_t i : members) {
            if (area.contains((*sites)[i])) visit(i, (*sites)[i]);
        }
    }
};

/// Calls `visit` with batches that together hold at least the first `count` places.
void eachBatch(const Places& places, std::size_t count, const std::function<void(const Batch&)>& visit);

}  // namespace yonder::country
