#include "yonder/terrain/country/parishes/parishes.hpp"

#include "yonder/terrain/country/parishes/settling.hpp"
#include "yonder/terrain/topography/land_cache.hpp"

namespace yonder::country {
namespace {

constexpr int kTileCells = 24, kRegionsToADistrict = 2;
constexpr int kOverspill = 20;  // How far outside its cells a parish may move the ground.

/// Of the parameters that the roads and houses of a parish go by, once it has its outline.
Digest digestOfRules(const Topography& land) {
    const WorldSettings::Roads& roads = land.settings().roads;
    return Digest(land.stageHashes().relief).addFloats(roads.width, roads.gradient);
}

}  // namespace

/// Worlds that agree in `identity` share one.
struct Parishes::Memory {
    Digest identity;
    DrawnSites drawnSites;
    std::shared_ptr<CacheBudget> budget;
    LruCache<CellKey, std::vector<Cell>> tiles{budget, kPlanPriority};
    LruCache<CellKey, std::vector<SettlementSite>> districts{budget, kPlanPriority};  ///< Squares of regions.
    LruCache<CellKey, Farmland> farmland{budget, kPlanPriority};
    LruCache<CellKey, TravelCosts> journeys{budget, kPlanPriority};
    LruCache<CellKey, Territory> territories{budget, kPlanPriority};
    LruCache<CellKey, ParishOutline> outlines{budget, kPlanPriority};
    LruCache<CellKey, RoadDraft> drafts{budget, kPlanPriority};
    LruCache<CellKey, Earthworks> earthworks{budget, kPlanPriority};

    Memory(Digest digest, const Topography& land)
        : identity(digest), drawnSites(land.settings(), land.sketch()), budget(land.cacheBudget()) {}
};

/// Those that agree in StageHashes::relief share one.
struct Parishes::Archive {
    explicit Archive(std::shared_ptr<CacheBudget> shared) : budget(std::move(shared)) {}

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
    memory_ = earlier != nullptr && earlier->memory_->identity == identity
                  ? earlier->memory_
                  : std::make_shared<const Memory>(identity, land);
    const bool hasSameRelief = earlier != nullptr && earlier->land_.stageHashes().relief == land.stageHashes().relief;
    archive_ = hasSameRelief ? earlier->archive_ : std::make_shared<const Archive>(land.cacheBudget());
}

int Parishes::reach() const {
    return side_ * kCell + kCell / 2 + kOverspill;
}

CellGrid<Cell> Parishes::cellsAround(CellKey middle, int radius) const {
    CellGrid<Cell> cells(middle, radius);
    const CellKey first = middle.moved(-radius, -radius), last = middle.moved(radius, radius);
    for (std::int64_t z = floorDiv(first.z, kTileCells) * kTileCells; z <= last.z; z += kTileCells) {
        for (std::int64_t x = floorDiv(first.x, kTileCells) * kTileCells; x <= last.x; x += kTileCells) {
            const auto tile = memory_->tiles.getOrMake({x, z}, [&] {
                return archive_->tiles.getOrMake(land_, Digest().add(x, z), [&](const Topography& land) {
                    return readCells(land, {x, z}, kTileCells);
                });
            });
            const std::int64_t west = std::max(x, first.x), count = std::min(x + kTileCells - 1, last.x) - west + 1;
            for (std::int64_t row = std::max(z, first.z); row <= std::min(z + kTileCells - 1, last.z); ++row)
                std::copy_n(&(*tile)[static_cast<std::size_t>((row - z) * kTileCells + west - x)], count,
                            &cells[{west, row}]);
        }
    }
    for (int i = 0; memory_->drawnSites.hasRoads() && i < std::ssize(cells.values); ++i)
        cells.values[i].isDrawn = memory_->drawnSites.crosses(cells.keyOf(i));
    return cells;
}

/// What is drawn comes first, and the region's own seat gives way to it.
void Parishes::chooseSeats(CellKey first, std::vector<SettlementSite>& seats) const {
    constexpr int kRoomForTheDrawn = 3;
    std::vector<SettlementSite> drawn = memory_->drawnSites.seatsIn(first, side_);
    if (drawn.empty() && !world_.settlements.enabled) return;
    const CellGrid<Cell> cells = cellsAround(first.moved(side_ / 2, side_ / 2), side_ / 2);
    for (SettlementSite& seat : drawn) {
        seat.settleOn(cells[seat.cell], world_);
        if (seat.rank != Rank::Wayside || !cells[seat.cell].isWet) seats.push_back(seat);
    }
    const std::optional<SettlementSite> own =
        world_.settlements.enabled ? chooseSeat(world_, first, cells) : std::nullopt;
    if (own && !memory_->drawnSites.hasSeatNear(own->cell, kRoomForTheDrawn)) seats.push_back(*own);
}

std::vector<SettlementSite> Parishes::seatsIn(const Area& area) const {
    const CellKey low = CellKey::of(area.min), high = CellKey::of(area.max);
    const int side = side_ * kRegionsToADistrict;
    std::vector<SettlementSite> seats;
    for (std::int64_t z = floorDiv(low.z, side) * side; z <= high.z; z += side) {
        for (std::int64_t x = floorDiv(low.x, side) * side; x <= high.x; x += side) {
            const auto district = memory_->districts.getOrMake({x, z}, [&] {
                auto all = std::make_shared<std::vector<SettlementSite>>();
                for (int i = 0; i < kRegionsToADistrict * kRegionsToADistrict; ++i)
                    chooseSeats({x + i % kRegionsToADistrict * side_, z + i / kRegionsToADistrict * side_}, *all);
                return all;
            });
            std::copy_if(district->begin(), district->end(), std::back_inserter(seats),
                         [&](const SettlementSite& seat) { return seat.cell.area().overlaps(area); });
        }
    }
    return seats;
}

std::shared_ptr<const Farmland> Parishes::farmlandOf(const SettlementSite& seat) const {
    return memory_->farmland.getOrMake(seat.cell, [&] {
        return std::make_shared<Farmland>(world_, seat,
                                          cellsAround(seat.cell, Farmland::reachOf(seat.rank, world_) / kCell + 1));
    });
}

std::shared_ptr<const TravelCosts> Parishes::journeysOf(const SettlementSite& seat) const {
    return memory_->journeys.getOrMake(
        seat.cell, [&] { return std::make_shared<TravelCosts>(world_, cellsAround(seat.cell, side_ + 1)); });
}

std::shared_ptr<const Territory> Parishes::territoryOf(const SettlementSite& seat) const {
    return memory_->territories.getOrMake(seat.cell, [&] {
        const int furthest = (2 * side_ + 2) * kCell;
        std::vector<Territory::Rival> rivals;
        for (const SettlementSite& other : seatsIn(seat.cell.area().grown(furthest))) {
            if (other.cell != seat.cell &&
                Point::of(other.origin(), seat.origin()).length() <= static_cast<float>(furthest))
                rivals.push_back({other, journeysOf(other)});
        }
        return std::make_shared<Territory>(*journeysOf(seat), cellsAround(seat.cell, side_ + 1), rivals);
    });
}

std::shared_ptr<const ParishOutline> Parishes::outlineOf(const SettlementSite& seat) const {
    return memory_->outlines.getOrMake(seat.cell, [&] {
        return std::make_shared<ParishOutline>(world_, seat, *journeysOf(seat), farmlandOf(seat)->farms(),
                                               [this](const SettlementSite& other) { return territoryOf(other); });
    });
}

Digest Parishes::digestOfSite(const ParishOutline& outline) const {
    return digestOfRules(land_).add(outline.digest(), memory_->drawnSites.digestAround(outline.seat.cell, side_));
}

std::shared_ptr<const RoadDraft> Parishes::draftOf(const SettlementSite& seat) const {
    return memory_->drafts.getOrMake(seat.cell, [&] {
        const std::shared_ptr<const ParishOutline> outline = outlineOf(seat);
        return archive_->drafts.getOrMake(land_, digestOfSite(*outline), [&](const Topography& land) {
            return RoadDraft({land, world_, memory_->drawnSites, *outline});
        });
    });
}

std::shared_ptr<const Earthworks> Parishes::earthworksOf(const SettlementSite& seat) const {
    return memory_->earthworks.getOrMake(seat.cell, [&] {
        const std::shared_ptr<const ParishOutline> outline = outlineOf(seat);
        const std::shared_ptr<const RoadDraft> draft = draftOf(seat);
        Digest inputs = digestOfSite(*outline).add(draft->digest);
        std::vector<CellKey> neighbours;
        for (const Link& link : outline->links) {
            const SettlementSite& other = link.gate.beyond;
            if (!draft->leadsTo(other.cell) || !draftOf(other)->leadsTo(seat.cell)) continue;
            neighbours.push_back(other.cell);
            inputs.add(other.cell.x, other.cell.z);
        }
        return archive_->earthworks.getOrMake(land_, inputs, [&](const Topography& land) {
            return Earthworks(settle({land, world_, memory_->drawnSites, *outline}, *draft, neighbours));
        });
    });
}

std::vector<std::shared_ptr<const Farmland>> Parishes::farmlandIn(const Area& area) const {
    std::vector<std::shared_ptr<const Farmland>> all;
    for (const SettlementSite& seat : seatsIn(area.grown(Farmland::reachOf(Rank::Town, world_)))) {
        if (!area.grown(Farmland::reachOf(seat.rank, world_)).contains(seat.origin())) continue;
        if (auto farmland = farmlandOf(seat); farmland->bounds().overlaps(area)) all.push_back(std::move(farmland));
    }
    return all;
}

std::vector<std::shared_ptr<const ParishOutline>> Parishes::outlinesIn(const Area& area) const {
    std::vector<std::shared_ptr<const ParishOutline>> all;
    for (const SettlementSite& seat : seatsIn(area.grown(reach()))) {
        if (auto outline = outlineOf(seat); outline->mayBuildIn(area.grown(kOverspill)))
            all.push_back(std::move(outline));
    }
    return all;
}

std::vector<std::shared_ptr<const Earthworks>> Parishes::earthworksIn(const Area& area) const {
    std::vector<std::shared_ptr<const Earthworks>> all;
    for (const auto& outline : outlinesIn(area)) {
        if (auto works = earthworksOf(outline->seat); works->bounds().overlaps(area)) all.push_back(std::move(works));
    }
    return all;
}

}  // namespace yonder::country
