#pragma once

#include "yonder/terrain/country/parishes/earthworks.hpp"
#include "yonder/terrain/country/parishes/fields.hpp"
#include "yonder/terrain/country/parishes/outline.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {

struct RoadDraft;

/// The way in to this folder: the settlements, roads and fields of a world. The land is divided into parishes, one for
/// each settlement site. docs/settlements.md explains the steps of planning one. Each step is a pure function of the
/// earlier steps of a bounded number of neighbours, and its latest results are cached.
///
/// Any number of threads may share one.
class Parishes {
public:
    /// The new object shares what caches it can with `earlier`, which may be null and need not outlive it.
    Parishes(const Topography& land, const Parishes* earlier);

    /// The sites whose cell overlaps an area, in an order that does not depend on the area.
    [[nodiscard]] std::vector<SettlementSite> sitesIn(const Area& area) const;

    /// No parish builds or moves any ground further than this from its site.
    [[nodiscard]] int reach() const;

    // These three return the plans that may reach into an area. The time that they take grows with its size.
    [[nodiscard]] std::vector<std::shared_ptr<const Farmland>> farmlandIn(const Area& area) const;
    [[nodiscard]] std::vector<std::shared_ptr<const ParishOutline>> outlinesIn(const Area& area) const;
    [[nodiscard]] std::vector<std::shared_ptr<const Earthworks>> earthworksIn(const Area& area) const;

    [[nodiscard]] std::shared_ptr<const Earthworks> earthworksOf(const SettlementSite& site) const;

    /// The earthworks of the site in a cell, which must have one.
    [[nodiscard]] std::shared_ptr<const Earthworks> earthworksOf(CellKey site) const {
        return earthworksOf(sitesIn(site.area()).at(0));
    }

private:
    struct WorldCaches;
    struct ReliefCaches;

    [[nodiscard]] CellGrid<Cell> cellsAround(CellKey middle, int radius) const;
    void chooseSites(CellKey first, std::vector<SettlementSite>& sites) const;
    [[nodiscard]] std::shared_ptr<const Farmland> farmlandOf(const SettlementSite& site) const;
    [[nodiscard]] std::shared_ptr<const TravelCosts> travelCostsOf(const SettlementSite& site) const;
    [[nodiscard]] std::shared_ptr<const Territory> territoryOf(const SettlementSite& site) const;
    [[nodiscard]] std::shared_ptr<const ParishOutline> outlineOf(const SettlementSite& site) const;
    [[nodiscard]] std::shared_ptr<const RoadDraft> draftOf(const SettlementSite& site) const;

    /// A digest of everything that a parish is laid out from, except the land itself.
    [[nodiscard]] Digest digestOfInputs(const ParishOutline& outline) const;

    Topography land_;
    const WorldSettings& world_;
    int side_;  ///< The side of a region, in cells.

    std::shared_ptr<const WorldCaches> worldCaches_;
    std::shared_ptr<const ReliefCaches> reliefCaches_;
};

}  // namespace yonder::country
