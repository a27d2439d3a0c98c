#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/building.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"
#include "yonder/terrain/country/parishes/ways.hpp"

namespace yonder::country {

struct Settlement {
    Rank rank;
    Junction middle;         ///< The point of a road that counts as the settlement's centre.
    std::vector<int> doors;  ///< The indices of the ways that lead to its buildings.

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(doors); }
};

/// Level ground, under a building or a square.
struct Pad {
    Point min, max;
    float height;
    bool isPaved = false;

    [[nodiscard]] float distanceTo(Point place) const {
        return Point{std::max({min.x - place.x, place.x - max.x, 0.0F}),
                     std::max({min.z - place.z, place.z - max.z, 0.0F})}
            .length();
    }
};

/// Everything that is built on the land that belongs to one settlement site.
struct Parish {
    SettlementSite site;
    Ways ways;
    std::vector<Building> buildings;
    std::vector<Pad> pads;
    /// The settlement at the site, if that has houses, and then the outlying farms.
    std::vector<Settlement> settlements;
    /// If this is true, the parish only holds one leg of a drawn road. Its ways do not form a tree, and its site serves
    /// only as an origin.
    bool isDrawnRoad = false;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(ways, buildings, pads, settlements); }

    [[nodiscard]] const WayPoint& pointAt(Junction place) const { return ways[place.way].points[place.point]; }

    /// The first block of air over a way.
    [[nodiscard]] BlockPos blockOver(const WayPoint& point) const {
        const ColumnPos place = point.at.from(site.origin());
        return {place.x, floorToInt(point.height + 0.5F), place.z};
    }

    /// The middle of each bridge that carries a road over water.
    [[nodiscard]] std::vector<BlockPos> bridges() const {
        std::vector<BlockPos> middles;
        for (const Way& way : ways) {
            std::vector<const WayPoint*> wet;
            for (const WayPoint& point : way.points) {
                if (point.isOverWater) wet.push_back(&point);
                if (wet.empty() || (point.isBridge() && &point != &way.points.back())) continue;
                middles.push_back(blockOver(*wet[wet.size() / 2]));
                wet.clear();
            }
        }
        return middles;
    }

    /// The index of the way that continues into the parish whose site is in the cell `other`, or -1.
    [[nodiscard]] int wayTo(CellKey other) const {
        const auto way = std::find_if(ways.begin(), ways.end(), [&](const Way& one) { return one.leadsTo == other; });
        return way == ways.end() ? -1 : static_cast<int>(way - ways.begin());
    }
};

}  // namespace yonder::country
