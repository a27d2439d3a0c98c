#include "yonder/terrain/topography/drawn_settlements.hpp"

#include <set>

namespace yonder::country {
namespace {

Rank rankOfPin(int size) {
    constexpr int kHamlet = 100, kVillage = 200, kTown = 400;
    return size < kHamlet    ? Rank::Farmstead
           : size < kVillage ? Rank::Hamlet
           : size < kTown    ? Rank::Village
                             : Rank::Town;
}

}  // namespace

std::vector<DrawnSettlement> pinsOf(const Sketch& sketch) {
    std::vector<DrawnSettlement> pins;
    std::set<CellKey> taken;
    for (const Brush brush : {Brush::OldVillage, Brush::Village}) {
        for (const Stroke& stroke : sketch.linesOf(brush)) {
            const CellKey cell = CellKey::of(stroke.points[0]);
            bool isCrowded = false;
            eachCellAround(cell, kCellsBetweenPins,
                           [&](CellKey near) { isCrowded = isCrowded || taken.contains(near); });
            if (!isCrowded) taken.insert(cell);
            pins.push_back({stroke.points[0], rankOfPin(stroke.size), brush == Brush::OldVillage, isCrowded});
        }
    }
    return pins;
}

}  // namespace yonder::country
