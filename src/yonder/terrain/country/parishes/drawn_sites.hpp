#pragma once

#include <map>

#include "yonder/terrain/country/parishes/settlement_sites.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder::country {

/// The settlement sites that come from the drawing. A road drawn in a world of format 3 is a chain of such sites, with
/// land between them that is cheap to cross.
class DrawnSites {
public:
    DrawnSites(const WorldSettings& world, const Sketch& sketch);

    /// The sites in a square of cells. `settleOn` has not yet been called for them.
    [[nodiscard]] std::vector<SettlementSite> sitesIn(CellKey first, int side) const;

    [[nodiscard]] bool hasSiteNear(CellKey cell, int radius) const;
    [[nodiscard]] bool hasRoads() const { return !marks_.empty(); }
    [[nodiscard]] bool crosses(CellKey cell) const { return marks_.contains(cell); }

    /// How strongly routes are attracted to a place: 1 on a drawn road of format 3, and 0 outside its brush.
    [[nodiscard]] float favourAt(ColumnPos place) const;

    /// A digest of everything that `favourAt` depends on in a square of cells.
    [[nodiscard]] Digest digestAround(CellKey middle, int radius) const;

private:
    struct Mark {
        ColumnPos place;
        int size;
    };

    void addSite(ColumnPos place, Rank rank);
    void addRoad(const Stroke& road, int cellsApart);

    std::map<CellKey, SettlementSite> sites_;
    std::map<CellKey, std::vector<Mark>> marks_;
};

}  // namespace yonder::country
