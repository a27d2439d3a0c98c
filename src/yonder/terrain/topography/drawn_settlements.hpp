#pragma once

#include "yonder/terrain/planning_grid.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder::country {

/// The size of a settlement. A wayside has no houses, and only carries a drawn road.
enum class Rank : std::uint8_t { Wayside, Farmstead, Hamlet, Village, Town };
inline constexpr std::array<std::string_view, 5> kRankNames{"wayside", "farmstead", "hamlet", "village", "town"};

/// A stroke of the Village brush.
struct DrawnSettlement {
    ColumnPos place;
    Rank rank;
    bool isOld;
    /// It is too near an earlier settlement, and is left out. That bounds how many neighbours a parish has.
    bool isCrowded;
};

/// Drawn settlements must be more than this many cells apart.
inline constexpr int kCellsBetweenDrawnSites = 2;

/// The drawn settlements of a sketch, without those that have been erased.
std::vector<DrawnSettlement> drawnSettlementsOf(const Sketch& sketch);

}  // namespace yonder::country
