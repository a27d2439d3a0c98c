#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/building.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"
#include "yonder/terrain/country/parishes/ways.hpp"

namespace yonder::country {

struct Settlement {
    Rank rank;
    Junction middle;         ///< On its road.
    std::vector<int> doors;  ///< The ways to its buildings.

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

/// All that is built on one seat's land.
struct Parish {
    SettlementSite seat;
    Ways ways;
    std::vector<Building> buildings;
    std::vector<Pad> pads;
    std::vector<Settlement> settlements;  ///< The seat's own, if it has houses, and then its farms.
    /// It is then only one leg of that, whose ways are no tree, and its seat is only an origin.
    bool isDrawnRoad = false;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(ways, buildings, pads, settlements); }

    [[nodiscard]] const WayPoint& pointAt(Junction place) const { return ways[place.way].points[place.point]; }

    /// The first block of air over a way.
    [[nodiscard]] BlockPos blockOver(const WayPoint& point) const {
        const ColumnPos place = point.at.from(seat.origin());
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

    /// Which of its ways goes on into the parish of that seat, or -1.
    [[nodiscard]] int wayTo(CellKey other) const {
        const auto way = std::find_if(ways.begin(), ways.end(), [&](const Way& one) { return one.leadsTo == other; });
        return way == ways.end() ? -1 : static_cast<int>(way - ways.begin());
    }
};

}  // namespace yonder::country
