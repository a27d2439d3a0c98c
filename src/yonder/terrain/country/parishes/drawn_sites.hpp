#pragma once

#include <map>

#include "yonder/terrain/country/parishes/settlement_sites.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder::country {

/// The seats that are drawn. A road of format 3 is a chain of them, and land that is cheap to cross between those.
class DrawnSites {
public:
    DrawnSites(const WorldSettings& world, const Sketch& sketch);

    /// Those in a square of cells. They have not yet settled on the ground.
    [[nodiscard]] std::vector<SettlementSite> seatsIn(CellKey first, int side) const;

    [[nodiscard]] bool hasSeatNear(CellKey cell, int radius) const;
    [[nodiscard]] bool hasRoads() const { return !marks_.empty(); }
    [[nodiscard]] bool crosses(CellKey cell) const { return marks_.contains(cell); }

    /// 1 on a drawn road, and 0 outside its brush.
    [[nodiscard]] float favourAt(ColumnPos place) const;

    /// Of all that `favourAt` goes by in a square of cells.
    [[nodiscard]] Digest digestAround(CellKey middle, int radius) const;

private:
    struct Mark {
        ColumnPos place;
        int size;
    };

    void addSeat(ColumnPos place, Rank rank);
    void addRoad(const Stroke& road, int cellsApart);

    std::map<CellKey, SettlementSite> seats_;
    std::map<CellKey, std::vector<Mark>> marks_;
};

}  // namespace yonder::country
