#pragma once

#include "yonder/terrain/country/groundwork/batches.hpp"
#include "yonder/terrain/country/groundwork/plans.hpp"
#include "yonder/terrain/levels.hpp"

// Roads and settlements that are too far off to be planned in detail are painted from the parish outlines alone.
namespace yonder::country {

/// Calls `visit(index)` for the places of a grid within `radius` of a line, whose ends are relative to `origin`.
template <class Visit>
void eachPlaceAlong(const Grid<2>& grid, ColumnPos origin, Point from, Point to, float radius, Visit visit) {
    const ColumnPos low = Point{std::min(from.x, to.x) - radius - 1, std::min(from.z, to.z) - radius - 1}.from(origin);
    const ColumnPos high = Point{std::max(from.x, to.x) + radius + 1, std::max(from.z, to.z) + radius + 1}.from(origin);
    eachPlaceIn(grid, {low, high}, [&](std::size_t index, ColumnPos block) {
        const Point place = Point::of(block, origin);
        if (distanceToLine(place, from, to) <= radius) visit(index);
    });
}

/// Calls `visit(index)` for the places of a grid that the middle of a road runs through, if `isShown(way, isTunnel)`.
template <class IsShown, class Visit>
void eachPlaceOnRoads(const Parish& parish, const Grid<2>& grid, IsShown isShown, Visit visit) {
    for (const Way& way : parish.ways) {
        for (std::size_t i = 1; i < way.points.size() && way.isRoad(); ++i) {
            const WayPoint &from = way.points[i - 1], &to = way.points[i];
            if (isShown(way, from.isTunnel && to.isTunnel))
                eachPlaceAlong(grid, parish.site.origin(), from.at, to.at, 0.5F * static_cast<float>(grid.step), visit);
        }
    }
}

/// The block of the road or roof at each place of a grid, or air. The result is empty if it would all be air.
std::vector<Block> paintFromAfar(const Plans& plans, const Grid<2>& grid, int level);

/// Like `paintFromAfar`, but it uses the finished parishes, so that each road and roof is where it really is.
std::vector<Block> paintAsBuilt(const Plans& plans, const Grid<2>& grid, int level);

/// The towers of the towns in an area, for levels of detail at which settlements are painted.
std::vector<Building> towersFromAfar(const Plans& plans, const Area& area, int level);

/// A digest of everything that `paintFromAfar` and `towersFromAfar` depend on.
Digest digestFromAfar(const Plans& plans, const Area& area, int level);

}  // namespace yonder::country
