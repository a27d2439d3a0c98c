#include "yonder/terrain/topography/drawn_settlements.hpp"

#include <set>

namespace yonder::country {
namespace {

Rank rankOfBrushSize(int size) {
    constexpr int kHamlet = 100, kVillage = 200, kTown = 400;
    return size < kHamlet    ? Rank::Farmstead
           : size < kVillage ? Rank::Hamlet
           : size < kTown    ? Rank::Village
                             : Rank::Town;
}

}  // namespace

std::vector<DrawnSettlement> drawnSettlementsOf(const Sketch& sketch) {
    std::vector<DrawnSettlement> settlements;
    std::set<CellKey> taken;
    for (const Brush brush : {Brush::OldVillage, Brush::Village}) {
        for (const Stroke& stroke : sketch.linesOf(brush)) {
            const CellKey cell = CellKey::of(stroke.points[0]);
            bool isCrowded = false;
            eachCellAround(cell, kCellsBetweenDrawnSites,
                           [&](CellKey near) { isCrowded = isCrowded || taken.contains(near); });
            if (!isCrowded) taken.insert(cell);
            settlements.push_back(
                {stroke.points[0], rankOfBrushSize(stroke.size), brush == Brush::OldVillage, isCrowded});
        }
    }
    return settlements;
}

}  // namespace yonder::country
