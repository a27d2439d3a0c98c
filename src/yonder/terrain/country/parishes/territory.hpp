#pragma once

#include <memory>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/country/parishes/settlement_sites.hpp"

// Each cell belongs to the seat that is cheapest to reach from it. That parts the land into parishes, which share no
// ground, so each can lay its own roads in any order that it likes.
namespace yonder::country {

/// The cheapest ways from a seat to the cells within `regionSide` of it.
struct TravelCosts {
    static constexpr float kNoRoad = 1e7F;  ///< No road gets there. What it costs more is only the distance.
    static constexpr float kTooFar = 1e9F;

    CellGrid<float> costs;
    std::vector<std::uint8_t> ways;  ///< How each was come to.

    /// `cells` reach one further.
    TravelCosts(const WorldSettings& world, const CellGrid<Cell>& cells);

    /// From there back to the seat.
    [[nodiscard]] std::vector<CellKey> pathFrom(CellKey cell) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(costs, ways); }
};

/// The cheapest place to cross from one parish into another. Both find the same.
struct Gate {
    SettlementSite beyond;
    CellKey inside, outside;  ///< They share a side.
    float cost = 0;           ///< From seat to seat.
    float height = 0;
    bool isDrawn = false;
    bool isOpen = false;  ///< The way to it stays within this parish.
};

struct Territory {
    CellGrid<std::uint8_t> owned;
    std::vector<Gate> gates;

    struct Rival {
        SettlementSite seat;
        std::shared_ptr<const TravelCosts> journeys;
    };

    /// `rivals` are all other seats whose journeys could come beside these.
    Territory(const TravelCosts& journeys, const CellGrid<Cell>& cells, std::span<const Rival> rivals);

    [[nodiscard]] bool owns(CellKey cell) const { return owned.has(cell) && owned[cell] != 0; }

    /// Whether there is room for a road along those cells.
    [[nodiscard]] bool holds(std::span<const CellKey> path) const;

    /// Null if they do not meet.
    [[nodiscard]] const Gate* gateTo(CellKey seat) const;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(owned, gates); }
};

}  // namespace yonder::country
