#include "yonder/terrain/country/parishes/drawn_sites.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"

namespace yonder::country {

DrawnSites::DrawnSites(const WorldSettings& world, const Sketch& sketch) {
    for (const DrawnSettlement& pin : pinsOf(sketch)) {
        if (!pin.isCrowded)
            seats_.emplace(CellKey::of(pin.place),
                           SettlementSite{CellKey::of(pin.place), pin.rank, pin.place, pin.isOld});
    }
    for (const Stroke& road : sketch.linesOf(Brush::OldRoad)) addRoad(road, std::min(regionSide(world) / 2, 6));
}

/// One that would crowd an earlier one is left out.
void DrawnSites::addSeat(ColumnPos place, Rank rank) {
    const CellKey cell = CellKey::of(place);
    if (!hasSeatNear(cell, kCellsBetweenPins)) seats_.emplace(cell, SettlementSite{cell, rank, place, true});
}

void DrawnSites::addRoad(const Stroke& road, int cellsApart) {
    constexpr int kMarksApart = 20;
    addSeat(road.points.front(), Rank::Farmstead);
    addSeat(road.points.back(), Rank::Farmstead);
    for (const ColumnPos place : road.points) {
        if (!hasSeatNear(CellKey::of(place), cellsApart - 1)) addSeat(place, Rank::Wayside);
        std::vector<Mark>& marks = marks_[CellKey::of(place)];
        const Area near = Area{place, place}.grown(kMarksApart);
        if (std::none_of(marks.begin(), marks.end(), [&](const Mark& mark) { return near.contains(mark.place); }))
            marks.push_back({place, road.size});
    }
}

std::vector<SettlementSite> DrawnSites::seatsIn(CellKey first, int side) const {
    std::vector<SettlementSite> seats;
    for (int x = 0; x < side && !seats_.empty(); ++x) {
        for (auto next = seats_.lower_bound(first.moved(x, 0));
             next != seats_.end() && next->first < first.moved(x, side); ++next)
            seats.push_back(next->second);
    }
    return seats;
}

bool DrawnSites::hasSeatNear(CellKey cell, int radius) const {
    return !seatsIn(cell.moved(-radius, -radius), 2 * radius + 1).empty();
}

float DrawnSites::favourAt(ColumnPos place) const {
    constexpr float kBetweenMarks = 26;
    float favour = 0;
    eachCellAround(CellKey::of(place), 1, [&](CellKey cell) {
        const auto marks = marks_.find(cell);
        if (marks == marks_.end()) return;
        for (const Mark& mark : marks->second) {
            const float edge = std::min(kBetweenMarks + static_cast<float>(mark.size) / 2, float{kCell});
            favour = std::max(favour, smoothStep(edge, edge / 2, Point::of(mark.place, place).length()));
        }
    });
    return favour;
}

Digest DrawnSites::digestAround(CellKey middle, int radius) const {
    Digest digest;
    eachCellAround(middle, hasRoads() ? radius + 1 : -1, [&](CellKey cell) {
        const auto marks = marks_.find(cell);
        if (marks == marks_.end()) return;
        for (const Mark& mark : marks->second) digest.add(mark.place.x, mark.place.z, mark.size);
    });
    return digest;
}

}  // namespace yonder::country
