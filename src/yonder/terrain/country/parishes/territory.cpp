#include "yonder/terrain/country/parishes/territory.hpp"

#include "yonder/terrain/country/parishes/frontier.hpp"

namespace yonder::country {
namespace {

/// The steps along the axes come first.
constexpr std::array<std::array<int, 2>, 8> kCellSteps{
    {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
constexpr std::size_t kStraightSteps = 4;

/// The cost of a step between two cells. A climb that is too steep counts as longer, because it will need hairpins.
float costOfStep(const Cell& from, const Cell& to, float length, float gradient) {
    constexpr float kPerBlockUp = 2.5F, kSteepest = 0.75F, kEasing = 0.7F, kWhereDrawn = 0.15F, kMostWhereDrawn = 8;
    const float rise = std::abs(from.height - to.height);
    const float run = std::max(length, rise / (gradient * kEasing)), toll = (from.toll + to.toll) / 2;
    if (from.isDrawn && to.isDrawn) return run * std::min(toll, kMostWhereDrawn) * kWhereDrawn;
    if ((from.isWet && to.isWet) || rise > length * kSteepest) return TravelCosts::kNoRoad;
    return run * toll + rise * kPerBlockUp;
}

}  // namespace

TravelCosts::TravelCosts(const WorldSettings& world, const CellGrid<Cell>& cells)
    : costs(cells.middle, cells.radius, kTooFar), ways(costs.values.size()) {
    constexpr float kDiagonal = 1.4142135F * kCell, kMaxCostPerCell = 9 * kCell;
    const int radius = cells.radius - 1, side = cells.side();
    const float maxCost = kMaxCostPerCell * static_cast<float>(radius);
    for (int z = -radius; z <= radius; ++z) {
        for (int x = -radius; x <= radius; ++x) {
            if (x * x + z * z <= radius * radius + radius)
                costs[costs.middle.moved(x, z)] = kNoRoad + static_cast<float>(x * x + z * z);
        }
    }
    Frontier frontier(kCell * 0.7F);
    frontier.add(costs[costs.middle] = 0, costs.indexOf(costs.middle));
    for (int from = 0; (from = frontier.next(costs.values)) >= 0;) {
        for (std::size_t way = 0; way < kCellSteps.size(); ++way) {
            const int to = from + kCellSteps[way][1] * side + kCellSteps[way][0];
            if (costs.values[to] <= costs.values[from] || costs.values[to] == kTooFar) continue;
            const float cost =
                costs.values[from] + costOfStep(cells.values[from], cells.values[to],
                                                way < kStraightSteps ? kCell : kDiagonal, world.roads.gradient);
            if (cost >= std::min(costs.values[to], maxCost)) continue;
            ways[to] = static_cast<std::uint8_t>(way);
            frontier.add(costs.values[to] = cost, to);
        }
    }
}

std::vector<CellKey> TravelCosts::pathFrom(CellKey cell) const {
    std::vector<CellKey> path{cell};
    while (cell != costs.middle) {
        const auto [x, z] = kCellSteps[ways[costs.indexOf(cell)]];
        path.push_back(cell = cell.moved(-x, -z));
    }
    return path;
}

namespace {

struct Claim {
    float cost;
    const Territory::Rival* rival;  ///< Null if the parish itself owns the cell.
};

/// Finds the cheapest site for each cell. If two sites tie, the one whose cell sorts first wins.
CellGrid<Claim> weighClaims(const CellGrid<float>& own, std::span<const Territory::Rival> rivals) {
    CellGrid<Claim> claims(own.middle, own.radius);
    for (std::size_t i = 0; i < own.values.size(); ++i) claims.values[i] = {own.values[i], nullptr};
    for (const Territory::Rival& rival : rivals) {
        const CellGrid<float>& theirs = rival.travelCosts->costs;
        const auto [west, east] = std::minmax(own.middle.x, theirs.middle.x);
        const auto [north, south] = std::minmax(own.middle.z, theirs.middle.z);
        for (std::int64_t z = south - own.radius; z <= north + own.radius; ++z) {
            for (std::int64_t x = east - own.radius; x <= west + own.radius; ++x) {
                Claim& claim = claims[{x, z}];
                const float cost = theirs[{x, z}];
                if (cost < claim.cost ||
                    (cost == claim.cost &&
                     theirs.middle < (claim.rival != nullptr ? claim.rival->site.cell : own.middle)))
                    claim = {cost, &rival};
            }
        }
    }
    return claims;
}

/// The gate between two neighbouring cells, if there can be one. The result is the same from either side.
std::optional<Gate> gateBetween(CellKey inside, CellKey outside, const CellGrid<Claim>& claims,
                                const CellGrid<Cell>& cells) {
    constexpr float kGentlest = 0.12F;  // No hairpin can lie across a border, so a gate avoids a climb.
    const Claim &ours = claims[inside], &theirs = claims[outside];
    if (theirs.rival == nullptr || theirs.cost >= TravelCosts::kNoRoad) return std::nullopt;
    const Cell &here = cells[inside], &there = cells[outside];
    const float step = costOfStep(here, there, kCell, kGentlest);
    if (step >= Cell::kImpassable || here.isWet || there.isWet) return std::nullopt;
    const float cost = ours.cost + theirs.cost + step, height = (here.height + there.height) / 2;
    return Gate{theirs.rival->site, inside, outside, cost, height, here.isDrawn && there.isDrawn};
}

auto orderOf(const Gate& gate) {
    return std::tuple(gate.cost, gate.inside.x + gate.outside.x, gate.inside.z + gate.outside.z);
}

}  // namespace

Territory::Territory(const TravelCosts& travelCosts, const CellGrid<Cell>& cells, std::span<const Rival> rivals)
    : owned(cells.middle, cells.radius) {
    const CellGrid<Claim> claims = weighClaims(travelCosts.costs, rivals);
    for (int i = 0; i < std::ssize(claims.values); ++i) {
        const Claim& claim = claims.values[i];
        if (claim.rival != nullptr || claim.cost == TravelCosts::kTooFar) continue;
        owned.values[i] = 1;
        if (claim.cost >= TravelCosts::kNoRoad) continue;
        const CellKey cell = claims.keyOf(i);
        for (const auto [x, z] : std::span(kCellSteps).first(kStraightSteps)) {
            const std::optional<Gate> gate = gateBetween(cell, cell.moved(x, z), claims, cells);
            if (!gate) continue;
            const Gate* known = gateTo(gate->beyond.cell);
            if (known == nullptr) {
                gates.push_back(*gate);
            } else if (orderOf(*gate) < orderOf(*known)) {
                gates[known - gates.data()] = *gate;
            }
        }
    }
    for (Gate& gate : gates) gate.isOpen = holds(travelCosts.pathFrom(gate.inside));
}

bool Territory::holds(std::span<const CellKey> path) const {
    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
        const CellKey from = path[i], to = path[i + 1];
        if (!owns(from) || (!owns({from.x, to.z}) && !owns({to.x, from.z}))) return false;
    }
    return true;
}

const Gate* Territory::gateTo(CellKey site) const {
    const auto gate =
        std::find_if(gates.begin(), gates.end(), [&](const Gate& one) { return one.beyond.cell == site; });
    return gate == gates.end() ? nullptr : &*gate;
}

}  // namespace yonder::country
