#pragma once

#include "yonder/terrain/planning_grid.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder::country {

/// A wayside has no houses. It only carries a drawn road.
enum class Rank : std::uint8_t { Wayside, Farmstead, Hamlet, Village, Town };
inline constexpr std::array<std::string_view, 5> kRankNames{"wayside", "farmstead", "hamlet", "village", "town"};

/// A stroke of the Village brush.
struct DrawnSettlement {
    ColumnPos place;
    Rank rank;
    bool isOld;
    bool isCrowded;  ///< It is too near an earlier one, and is left out. That bounds how many neighbours a parish has.
};

/// Seats that are drawn keep more than so many cells apart.
inline constexpr int kCellsBetweenPins = 2;

/// Those that the eraser has left.
std::vector<DrawnSettlement> pinsOf(const Sketch& sketch);

}  // namespace yonder::country
