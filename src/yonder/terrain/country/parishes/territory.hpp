#pragma once

#include <memory>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"

// Each cell belongs to the settlement site that is cheapest to reach from it. That divides the land into parishes. They
// share no ground, so each can lay its own roads in any order.
namespace yonder::country {

/// The cheapest paths from a site to the cells within `regionSide` of it.
struct TravelCosts {
    /// The cost of a cell that no road reaches. Its squared distance is added, so that the nearest site still owns it.
    static constexpr float kNoRoad = 1e7F;
    static constexpr float kTooFar = 1e9F;

    CellGrid<float> costs;
    std::vector<std::uint8_t> ways;  ///< For each cell, the direction of the step that reached it.

    /// `cells` must be centred on the site, and extend one cell further than `regionSide`.
    TravelCosts(const WorldSettings& world, const CellGrid<Cell>& cells);

    /// The cells from `cell` back to the site.
    [[nodiscard]] std::vector<CellKey> pathFrom(CellKey cell) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(costs, ways); }
};

/// The cheapest place to cross from one parish into another. Both parishes find the same gate.
struct Gate {
    SettlementSite beyond;
    CellKey inside, outside;  ///< These two cells share a side.
    float cost = 0;           ///< The cost of the whole path from site to site.
    float height = 0;
    bool isDrawn = false;
    bool isOpen = false;  ///< Whether the path from the site to the gate stays within this parish.
};

struct Territory {
    CellGrid<std::uint8_t> owned;
    std::vector<Gate> gates;

    struct Rival {
        SettlementSite site;
        std::shared_ptr<const TravelCosts> travelCosts;
    };

    /// `rivals` are all the other sites whose TravelCosts could overlap or border this site's.
    Territory(const TravelCosts& travelCosts, const CellGrid<Cell>& cells, std::span<const Rival> rivals);

    [[nodiscard]] bool owns(CellKey cell) const { return owned.has(cell) && owned[cell] != 0; }

    /// Whether there is room for a road along those cells.
    [[nodiscard]] bool holds(std::span<const CellKey> path) const;

    /// The gate to the parish whose site is in that cell, or null if there is none.
    [[nodiscard]] const Gate* gateTo(CellKey site) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(owned, gates); }
};

}  // namespace yonder::country
