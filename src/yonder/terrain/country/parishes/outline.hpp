#pragma once

#include <functional>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/territory.hpp"
#include "yonder/terrain/digest.hpp"

namespace yonder::country {

/// A parish's half of the road to a neighbouring parish.
struct Link {
    Gate gate;
    bool isHighway;
    std::vector<CellKey> path;  ///< The cells from the gate to the site.
    std::vector<Point> line;    ///< Roughly where the road will run, for painting it on distant terrain.

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(path, line); }
};

/// The coarse plan of a parish, made from cells alone. Distant terrain needs nothing more, and the detailed plan is
/// made from it.
struct ParishOutline {
    SettlementSite site;
    std::shared_ptr<const Territory> territory;
    std::vector<Link> links;                  ///< Highways first.
    std::vector<std::vector<CellKey>> farms;  ///< For each farm, the path from it to the site.
    CellGrid<std::uint8_t> built;             ///< Marks the cells that the parish may build in.
    Area bounds;                              ///< The bounds of those cells.

    using Neighbours = std::function<std::shared_ptr<const Territory>(const SettlementSite&)>;
    ParishOutline(const WorldSettings& world, const SettlementSite& own, const TravelCosts& travelCosts,
                  std::span<const CellKey> farmsteads, const Neighbours& territoryOf);

    /// The parish's own cells that are on or beside a path.
    [[nodiscard]] std::vector<CellKey> corridorOf(std::span<const CellKey> path) const;

    /// The cells around the site that its settlement may need.
    [[nodiscard]] std::vector<CellKey> homeCells() const;

    [[nodiscard]] bool mayBuildIn(const Area& area) const;
    [[nodiscard]] Digest digest() const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(*territory, links, farms, built); }
};

}  // namespace yonder::country
