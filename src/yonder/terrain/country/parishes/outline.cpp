#include "yonder/terrain/country/parishes/outline.hpp"

namespace yonder::country {
namespace {

/// Whether a third site, which is nearer to both ends of a link, offers a route that is not much longer. Dropping such
/// a link cuts nobody off.
bool isBypassed(const Gate& gate, const Territory& ours, const Territory& theirs, float detour) {
    return std::any_of(ours.gates.begin(), ours.gates.end(), [&](const Gate& first) {
        const Gate* second = theirs.gateTo(first.beyond.cell);
        return second != nullptr && first.isOpen && second->isOpen && std::max(first.cost, second->cost) < gate.cost &&
               first.cost + second->cost < gate.cost * detour;
    });
}

std::vector<Point> roughLine(const Gate& gate, std::span<const CellKey> path, ColumnPos origin) {
    constexpr int kPasses = 2;
    std::vector<Point> line{(Point::of(gate.inside.middle(), origin) + Point::of(gate.outside.middle(), origin)) *
                            0.5F};
    for (const CellKey cell : path) line.push_back(Point::of(cell.middle(), origin));
    for (int pass = 0; pass < kPasses; ++pass) {
        for (std::size_t i = 1; i + 1 < line.size(); ++i)
            line[i] = line[i] * 0.5F + (line[i - 1] + line[i + 1]) * 0.25F;
    }
    return line;
}

}  // namespace

ParishOutline::ParishOutline(const WorldSettings& world, const SettlementSite& own, const TravelCosts& travelCosts,
                             std::span<const CellKey> farmsteads, const Neighbours& territoryOf)
    : site(own), territory(territoryOf(own)), built(own.cell, travelCosts.costs.radius), bounds(own.cell.area()) {
    constexpr float kLeastDetour = 1.1F, kAnyDetour = 2;
    for (const Gate& gate : territory->gates) {
        const auto [lesser, greater] = std::minmax(site.rank, gate.beyond.rank);
        const std::shared_ptr<const Territory> theirs = territoryOf(gate.beyond);
        const Gate* back = theirs->gateTo(site.cell);
        if (!gate.isOpen || back == nullptr || !back->isOpen) continue;
        const float detour = lesser < Rank::Hamlet ? kAnyDetour : mix(kAnyDetour, kLeastDetour, world.roads.loops);
        if (!gate.isDrawn && isBypassed(gate, *territory, *theirs, detour)) continue;
        const std::vector<CellKey> path = travelCosts.pathFrom(gate.inside);
        links.push_back({gate, gate.isDrawn || (lesser >= Rank::Hamlet && greater >= Rank::Village), path,
                         roughLine(gate, path, site.origin())});
    }
    std::stable_sort(links.begin(), links.end(), [](const Link& a, const Link& b) {
        return std::pair(!a.isHighway, a.gate.cost) < std::pair(!b.isHighway, b.gate.cost);
    });
    for (const CellKey farm : farmsteads) {
        if (!territory->owns(farm) || travelCosts.costs[farm] >= TravelCosts::kNoRoad) continue;
        if (std::vector<CellKey> path = travelCosts.pathFrom(farm); territory->holds(path))
            farms.push_back(std::move(path));
    }

    const auto mark = [&](const std::vector<CellKey>& cells) {
        for (const CellKey cell : cells) {
            built[cell] = 1;
            bounds = bounds.joined(cell.area());
        }
    };
    mark(homeCells());
    for (const Link& link : links) mark(corridorOf(link.path));
    for (const std::vector<CellKey>& path : farms) mark(corridorOf(path));
}

std::vector<CellKey> ParishOutline::corridorOf(std::span<const CellKey> path) const {
    std::vector<CellKey> cells;
    for (const CellKey along : path) {
        eachCellAround(along, 1, [&](CellKey cell) {
            if (territory->owns(cell) && std::find(cells.rbegin(), cells.rend(), cell) == cells.rend())
                cells.push_back(cell);
        });
    }
    return cells;
}

std::vector<CellKey> ParishOutline::homeCells() const {
    std::vector<CellKey> cells;
    eachCellAround(site.cell, site.rank >= Rank::Village ? 2 : 1, [&](CellKey cell) {
        if (territory->owns(cell)) cells.push_back(cell);
    });
    return cells;
}

bool ParishOutline::mayBuildIn(const Area& area) const {
    if (!bounds.overlaps(area)) return false;
    const CellKey first = CellKey::of(area.within(bounds).min), last = CellKey::of(area.within(bounds).max);
    for (std::int64_t z = first.z; z <= last.z; ++z) {
        for (std::int64_t x = first.x; x <= last.x; ++x) {
            if (built[{x, z}] != 0) return true;
        }
    }
    return false;
}

Digest ParishOutline::digest() const {
    Digest digest = Digest()
                        .add(site.cell.x, site.cell.z, site.rank, site.drawnAt.has_value(), site.isOld)
                        .addFloats(site.temperature, site.moisture);
    if (site.drawnAt) digest.add(site.drawnAt->x, site.drawnAt->z);
    const auto addPath = [&](const std::vector<CellKey>& path) {
        digest.add(path.size());
        for (const CellKey cell : path) digest.add(cell.x, cell.z);
    };
    for (const Link& link : links) {
        const Gate& gate = link.gate;
        digest.add(gate.beyond.cell.x, gate.beyond.cell.z, gate.outside.x, gate.outside.z, link.isHighway)
            .addFloats(gate.height);
        addPath(link.path);
    }
    for (const std::vector<CellKey>& path : farms) addPath(path);
    eachCellAround(site.cell, built.radius - 1, [&](CellKey cell) {
        if (built[cell] == 0) return;
        digest.add(built.indexOf(cell));
        eachCellAround(cell, 1, [&](CellKey beside) { digest.add(territory->owned[beside]); });
    });
    return digest;
}

}  // namespace yonder::country
