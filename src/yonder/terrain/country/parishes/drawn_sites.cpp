#include "yonder/terrain/country/parishes/drawn_sites.hpp"
#include "yonder/terrain/topography/drawn_settlements.hpp"

namespace yonder::country {

DrawnSites::DrawnSites(const WorldSettings& world, const Sketch& sketch) {
    for (const DrawnSettlement& drawn : drawnSettlementsOf(sketch)) {
        if (!drawn.isCrowded)
            sites_.emplace(CellKey::of(drawn.place),
                           SettlementSite{CellKey::of(drawn.place), drawn.rank, drawn.place, drawn.isOld});
    }
    for (const Stroke& road : sketch.linesOf(Brush::OldRoad)) addRoad(road, std::min(regionSide(world) / 2, 6));
}

/// A site that would crowd an earlier one is left out.
void DrawnSites::addSite(ColumnPos place, Rank rank) {
    const CellKey cell = CellKey::of(place);
    if (!hasSiteNear(cell, kCellsBetweenDrawnSites)) sites_.emplace(cell, SettlementSite{cell, rank, place, true});
}

void DrawnSites::addRoad(const Stroke& road, int cellsApart) {
    constexpr int kMarksApart = 20;
    addSite(road.points.front(), Rank::Farmstead);
    addSite(road.points.back(), Rank::Farmstead);
    for (const ColumnPos place : road.points) {
        if (!hasSiteNear(CellKey::of(place), cellsApart - 1)) addSite(place, Rank::Wayside);
        std::vector<Mark>& marks = marks_[CellKey::of(place)];
        const Area near = Area{place, place}.grown(kMarksApart);
        if (std::none_of(marks.begin(), marks.end(), [&](const Mark& mark) { return near.contains(mark.place); }))
            marks.push_back({place, road.size});
    }
}

std::vector<SettlementSite> DrawnSites::sitesIn(CellKey first, int side) const {
    std::vector<SettlementSite> sites;
    for (int x = 0; x < side && !sites_.empty(); ++x) {
        for (auto next = sites_.lower_bound(first.moved(x, 0));
             next != sites_.end() && next->first < first.moved(x, side); ++next)
            sites.push_back(next->second);
    }
    return sites;
}

bool DrawnSites::hasSiteNear(CellKey cell, int radius) const {
    return !sitesIn(cell.moved(-radius, -radius), 2 * radius + 1).empty();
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
