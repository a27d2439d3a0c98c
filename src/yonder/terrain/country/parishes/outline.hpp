#pragma once

#include <functional>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/territory.hpp"
#include "yonder/terrain/digest.hpp"

namespace yonder::country {

/// A parish's half of a road to the next.
struct Link {
    Gate gate;
    bool isHighway;
    std::vector<CellKey> path;  ///< From the gate to the seat.
    std::vector<Point> line;    ///< About where it will run, to be drawn from afar.

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(path, line); }
};

/// A parish as the cells decide it. It is all that far land needs, and all that the rest is made from.
struct ParishOutline {
    SettlementSite seat;
    std::shared_ptr<const Territory> territory;
    std::vector<Link> links;                  ///< Highways first.
    std::vector<std::vector<CellKey>> farms;  ///< The path from each to the seat.
    CellGrid<std::uint8_t> built;             ///< The cells that it may build in.
    Area bounds;                              ///< Of those.

    using Neighbours = std::function<std::shared_ptr<const Territory>(const SettlementSite&)>;
    ParishOutline(const WorldSettings& world, const SettlementSite& own, const TravelCosts& journeys,
                  std::span<const CellKey> farmsteads, const Neighbours& territoryOf);

    /// The parish's own cells beside those.
    [[nodiscard]] std::vector<CellKey> corridorOf(std::span<const CellKey> path) const;

    /// Those around the seat that its settlement may need.
    [[nodiscard]] std::vector<CellKey> homeCells() const;

    [[nodiscard]] bool mayBuildIn(const Area& area) const;
    [[nodiscard]] Digest digest() const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(*territory, links, farms, built); }
};

}  // namespace yonder::country
