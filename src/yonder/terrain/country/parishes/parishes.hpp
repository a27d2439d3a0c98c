#pragma once

#include "yonder/terrain/country/parishes/earthworks.hpp"
#include "yonder/terrain/country/parishes/fields.hpp"
#include "yonder/terrain/country/parishes/outline.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {

struct RoadDraft;

/// The way in to this folder: the settlements, roads and fields of a world. docs/settlements.md explains the steps.
/// Each is a pure function of those before it, for a bounded number of neighbours, and its latest results are
/// remembered.  Any number of threads may share one.
class Parishes {
public:
    /// It shares what it can with `earlier`, which need not outlive it.
    Parishes(const Topography& land, const Parishes* earlier);

    /// Those whose cell is in an area, in an order that does not depend on the area.
    [[nodiscard]] std::vector<SettlementSite> seatsIn(const Area& area) const;

    /// No parish builds further from its seat, or moves any ground there.
    [[nodiscard]] int reach() const;

    // Each gives those that may reach into an area. The time that they take grows with its size.
    [[nodiscard]] std::vector<std::shared_ptr<const Farmland>> farmlandIn(const Area& area) const;
    [[nodiscard]] std::vector<std::shared_ptr<const ParishOutline>> outlinesIn(const Area& area) const;
    [[nodiscard]] std::vector<std::shared_ptr<const Earthworks>> earthworksIn(const Area& area) const;

    [[nodiscard]] std::shared_ptr<const Earthworks> earthworksOf(const SettlementSite& seat) const;

    /// Of the seat in that cell, which must have one.
    [[nodiscard]] std::shared_ptr<const Earthworks> earthworksOf(CellKey seat) const {
        return earthworksOf(seatsIn(seat.area()).at(0));
    }

private:
    struct Memory;
    struct Archive;

    [[nodiscard]] CellGrid<Cell> cellsAround(CellKey middle, int radius) const;
    void chooseSeats(CellKey first, std::vector<SettlementSite>& seats) const;
    [[nodiscard]] std::shared_ptr<const Farmland> farmlandOf(const SettlementSite& seat) const;
    [[nodiscard]] std::shared_ptr<const TravelCosts> journeysOf(const SettlementSite& seat) const;
    [[nodiscard]] std::shared_ptr<const Territory> territoryOf(const SettlementSite& seat) const;
    [[nodiscard]] std::shared_ptr<const ParishOutline> outlineOf(const SettlementSite& seat) const;
    [[nodiscard]] std::shared_ptr<const RoadDraft> draftOf(const SettlementSite& seat) const;

    /// Of all but the land that a parish is laid out from.
    [[nodiscard]] Digest digestOfSite(const ParishOutline& outline) const;

    Topography land_;
    const WorldSettings& world_;
    int side_;  ///< Of a region, in cells.

    std::shared_ptr<const Memory> memory_;
    std::shared_ptr<const Archive> archive_;
};

}  // namespace yonder::country
