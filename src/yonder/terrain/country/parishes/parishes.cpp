#include "yonder/terrain/country/parishes/parishes.hpp"

#include "yonder/terrain/country/parishes/settling.hpp"
#include "yonder/terrain/topography/land_cache.hpp"

namespace yonder::country {
namespace {

constexpr int kTileCells = 24, kRegionsToADistrict = 2;
constexpr int kOverspill = 20;  // How far outside its cells a parish may move the ground.

/// A digest of the parameters that the roads and houses of a parish depend on, once it has its outline.
Digest digestOfRules(const Topography& land) {
    const WorldSettings::Roads& roads = land.settings().roads;
    return Digest(land.stageHashes().relief).addFloats(roads.width, roads.gradient);
}

}  // namespace

/// Caches of each step's results, by cell. Worlds that have the same `identity` share them.
struct Parishes::WorldCaches {
    Digest identity;
    DrawnSites drawnSites;
    std::shared_ptr<CacheBudget> budget;
    LruCache<CellKey, std::vector<Cell>> tiles{budget, kPlanPriority};
    /// The sites in each district, which is a square of regions.
    LruCache<CellKey, std::vector<SettlementSite>> districts{budget, kPlanPriority};
    LruCache<CellKey, Farmland> farmland{budget, kPlanPriority};
    LruCache<CellKey, TravelCosts> travelCosts{budget, kPlanPriority};
    LruCache<CellKey, Territory> territories{budget, kPlanPriority};
    LruCache<CellKey, ParishOutline> outlines{budget, kPlanPriority};
    LruCache<CellKey, RoadDraft> drafts{budget, kPlanPriority};
    LruCache<CellKey, Earthworks> earthworks{budget, kPlanPriority};

    WorldCaches(Digest digest, const Topography& land)
        : identity(digest), drawnSites(land.settings(), land.sketch()), budget(land.cacheBudget()) {}
};

/// Caches of the slowest steps, by a digest of their inputs. Worlds that have the same StageHashes::relief share them,
/// so after a stroke only the parishes that it reaches are planned again.
struct Parishes::ReliefCaches {
    explicit ReliefCaches(std::shared_ptr<CacheBudget> shared) : budget(std::move(shared)) {}

    std::shared_ptr<CacheBudget> budget;
    LandCache<Digest, std::vector<Cell>> tiles{budget, CacheScope::LaterWorldsToo, kPlanPriority};
    LandCache<Digest, RoadDraft> drafts{budget, CacheScope::LaterWorldsToo, kPlanPriority};
    LandCache<Digest, Earthworks> earthworks{budget, CacheScope::LaterWorldsToo, kPlanPriority};
};

Parishes::Parishes(const Topography& land, const Parishes* earlier)
    : land_(land), world_(land_.settings()), side_(regionSide(world_)) {
    const Digest identity = digestOfRules(land)
                                .add(land.sketch().digestOfLand(), land.sketch().digestOfWorks(),
                                     world_.settlements.enabled, world_.settlements.oldJetties, side_)
                                .addFloats(world_.settlements.chance, world_.settlements.towns)
                                .addFloats(world_.fields.reach, world_.fields.size)
                                .addFloats(world_.fields.hedges, world_.roads.loops);
    worldCaches_ = earlier != nullptr && earlier->worldCaches_->identity == identity
                       ? earlier->worldCaches_
                       : std::make_shared<const WorldCaches>(identity, land);
    const bool hasSameRelief = earlier != nullptr && earlier->land_.stageHashes().relief == land.stageHashes().relief;
    reliefCaches_ = hasSameRelief ? earlier->reliefCaches_ : std::make_shared<const ReliefCaches>(land.cacheBudget());
}

int Parishes::reach() const {
    return side_ * kCell + kCell / 2 + kOverspill;
}

CellGrid<Cell> Parishes::cellsAround(CellKey middle, int radius) const {
    CellGrid<Cell> cells(middle, radius);
    const CellKey first = middle.moved(-radius, -radius), last = middle.moved(radius, radius);
    for (std::int64_t z = floorDiv(first.z, kTileCells) * kTileCells; z <= last.z; z += kTileCells) {
        for (std::int64_t x = floorDiv(first.x, kTileCells) * kTileCells; x <= last.x; x += kTileCells) {
            const auto tile = worldCaches_->tiles.getOrMake({x, z}, [&] {
                return reliefCaches_->tiles.getOrMake(land_, Digest().add(x, z), [&](const Topography& land) {
                    return readCells(land, {x, z}, kTileCells);
                });
            });
            const std::int64_t west = std::max(x, first.x), count = std::min(x + kTileCells - 1, last.x) - west + 1;
            for (std::int64_t row = std::max(z, first.z); row <= std::min(z + kTileCells - 1, last.z); ++row)
                std::copy_n(&(*tile)[static_cast<std::size_t>((row - z) * kTileCells + west - x)], count,
                            &cells[{west, row}]);
        }
    }
    for (int i = 0; worldCaches_->drawnSites.hasRoads() && i < std::ssize(cells.values); ++i)
        cells.values[i].isDrawn = worldCaches_->drawnSites.crosses(cells.keyOf(i));
    return cells;
}

/// Adds the sites of one region. Drawn sites come first, and the region's own site is dropped if it is near one.
void Parishes::chooseSites(CellKey first, std::vector<SettlementSite>& sites) const {
    constexpr int kRoomForTheDrawn = 3;
    std::vector<SettlementSite> drawn = worldCaches_->drawnSites.sitesIn(first, side_);
    if (drawn.empty() && !world_.settlements.enabled) return;
    const CellGrid<Cell> cells = cellsAround(first.moved(side_ / 2, side_ / 2), side_ / 2);
    for (SettlementSite& site : drawn) {
        site.settleOn(cells[site.cell], world_);
        if (site.rank != Rank::Wayside || !cells[site.cell].isWet) sites.push_back(site);
    }
    const std::optional<SettlementSite> own =
        world_.settlements.enabled ? chooseSite(world_, first, cells) : std::nullopt;
    if (own && !worldCaches_->drawnSites.hasSiteNear(own->cell, kRoomForTheDrawn)) sites.push_back(*own);
}

std::vector<SettlementSite> Parishes::sitesIn(const Area& area) const {
    const CellKey low = CellKey::of(area.min), high = CellKey::of(area.max);
    const int side = side_ * kRegionsToADistrict;
    std::vector<SettlementSite> sites;
    for (std::int64_t z = floorDiv(low.z, side) * side; z <= high.z; z += side) {
        for (std::int64_t x = floorDiv(low.x, side) * side; x <= high.x; x += side) {
            const auto district = worldCaches_->districts.getOrMake({x, z}, [&] {
                auto all = std::make_shared<std::vector<SettlementSite>>();
                for (int i = 0; i < kRegionsToADistrict * kRegionsToADistrict; ++i)
                    chooseSites({x + i % kRegionsToADistrict * side_, z + i / kRegionsToADistrict * side_}, *all);
                return all;
            });
            std::copy_if(district->begin(), district->end(), std::back_inserter(sites),
                         [&](const SettlementSite& site) { return site.cell.area().overlaps(area); });
        }
    }
    return sites;
}

std::shared_ptr<const Farmland> Parishes::farmlandOf(const SettlementSite& site) const {
    return worldCaches_->farmland.getOrMake(site.cell, [&] {
        return std::make_shared<Farmland>(world_, site,
                                          cellsAround(site.cell, Farmland::reachOf(site.rank, world_) / kCell + 1));
    });
}

std::shared_ptr<const TravelCosts> Parishes::travelCostsOf(const SettlementSite& site) const {
    return worldCaches_->travelCosts.getOrMake(
        site.cell, [&] { return std::make_shared<TravelCosts>(world_, cellsAround(site.cell, side_ + 1)); });
}

std::shared_ptr<const Territory> Parishes::territoryOf(const SettlementSite& site) const {
    return worldCaches_->territories.getOrMake(site.cell, [&] {
        const int furthest = (2 * side_ + 2) * kCell;
        std::vector<Territory::Rival> rivals;
        for (const SettlementSite& other : sitesIn(site.cell.area().grown(furthest))) {
            if (other.cell != site.cell &&
                Point::of(other.origin(), site.origin()).length() <= static_cast<float>(furthest))
                rivals.push_back({other, travelCostsOf(other)});
        }
        return std::make_shared<Territory>(*travelCostsOf(site), cellsAround(site.cell, side_ + 1), rivals);
    });
}

std::shared_ptr<const ParishOutline> Parishes::outlineOf(const SettlementSite& site) const {
    return worldCaches_->outlines.getOrMake(site.cell, [&] {
        return std::make_shared<ParishOutline>(world_, site, *travelCostsOf(site), farmlandOf(site)->farms(),
                                               [this](const SettlementSite& other) { return territoryOf(other); });
    });
}

Digest Parishes::digestOfInputs(const ParishOutline& outline) const {
    return digestOfRules(land_).add(outline.digest(), worldCaches_->drawnSites.digestAround(outline.site.cell, side_));
}

std::shared_ptr<const RoadDraft> Parishes::draftOf(const SettlementSite& site) const {
    return worldCaches_->drafts.getOrMake(site.cell, [&] {
        const std::shared_ptr<const ParishOutline> outline = outlineOf(site);
        return reliefCaches_->drafts.getOrMake(land_, digestOfInputs(*outline), [&](const Topography& land) {
            return RoadDraft({land, world_, worldCaches_->drawnSites, *outline});
        });
    });
}

std::shared_ptr<const Earthworks> Parishes::earthworksOf(const SettlementSite& site) const {
    return worldCaches_->earthworks.getOrMake(site.cell, [&] {
        const std::shared_ptr<const ParishOutline> outline = outlineOf(site);
        const std::shared_ptr<const RoadDraft> draft = draftOf(site);
        Digest key = digestOfInputs(*outline).add(draft->digest);
        std::vector<CellKey> neighbours;
        for (const Link& link : outline->links) {
            const SettlementSite& other = link.gate.beyond;
            if (!draft->leadsTo(other.cell) || !draftOf(other)->leadsTo(site.cell)) continue;
            neighbours.push_back(other.cell);
            key.add(other.cell.x, other.cell.z);
        }
        return reliefCaches_->earthworks.getOrMake(land_, key, [&](const Topography& land) {
            return Earthworks(settle({land, world_, worldCaches_->drawnSites, *outline}, *draft, neighbours));
        });
    });
}

std::vector<std::shared_ptr<const Farmland>> Parishes::farmlandIn(const Area& area) const {
    std::vector<std::shared_ptr<const Farmland>> all;
    for (const SettlementSite& site : sitesIn(area.grown(Farmland::reachOf(Rank::Town, world_)))) {
        if (!area.grown(Farmland::reachOf(site.rank, world_)).contains(site.origin())) continue;
        if (auto farmland = farmlandOf(site); farmland->bounds().overlaps(area)) all.push_back(std::move(farmland));
    }
    return all;
}

std::vector<std::shared_ptr<const ParishOutline>> Parishes::outlinesIn(const Area& area) const {
    std::vector<std::shared_ptr<const ParishOutline>> all;
    for (const SettlementSite& site : sitesIn(area.grown(reach()))) {
        if (auto outline = outlineOf(site); outline->mayBuildIn(area.grown(kOverspill)))
            all.push_back(std::move(outline));
    }
    return all;
}

std::vector<std::shared_ptr<const Earthworks>> Parishes::earthworksIn(const Area& area) const {
    std::vector<std::shared_ptr<const Earthworks>> all;
    for (const auto& outline : outlinesIn(area)) {
        if (auto works = earthworksOf(outline->site); works->bounds().overlaps(area)) all.push_back(std::move(works));
    }
    return all;
}

}  // namespace yonder::country
