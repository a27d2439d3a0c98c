#include "yonder/terrain/drainage/valleys.hpp"

#include <numeric>

#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

Spots spotsOf(const LatticeWarp& warp, const ValleyQuery& query) {
    const Spot origin = straightSpot(query.origin);
    Spots spots{origin.anchor, query.east, query.south};
    wideLoop(0, spots.u.size(), [origin, u = spots.u.data(), v = spots.v.data()](std::size_t i) {
        const std::array<std::int32_t, 2> move = straightMove(u[i], v[i]);
        u[i] = origin.u + move[0];
        v[i] = origin.v + move[1];
    });
    warp.bend(spots, query.level);
    return spots;
}

/// Chooses how to read the nodes. A whole tile costs as much as some dozens of lone places.
Reading readingFor(const MapPoints& points, int depth) {
    constexpr double kPlacesToATile = 32;
    if (static_cast<double>(points.size()) < kPlacesToATile) return Reading::Sparse;
    const auto [low, high] = points.bounds();
    const double edge = spacingAt(depth) * NodeTile::kCells;
    const double tiles =
        (static_cast<double>(high.x - low.x) / edge + 1) * (static_cast<double>(high.z - low.z) / edge + 1);
    return static_cast<double>(points.size()) < kPlacesToATile * tiles ? Reading::Sparse : Reading::Dense;
}

/// Sorts `order` so that places which share nodes are mostly read one after the other.
void bringNeighboursTogether(const Spots& spots, std::vector<std::uint32_t>& order) {
    constexpr int kShift = Spot::kShift - kReachDepth - 1;
    std::stable_sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
        return std::pair(spots.v[a] >> kShift, spots.u[a] >> kShift) <
               std::pair(spots.v[b] >> kShift, spots.u[b] >> kShift);
    });
}

/// Blends the corners of a spot's triangle. A cell's two halves share the corners `a` and `b`.
void readGround(const Node* low, std::array<float, 2> within, float flood, std::size_t i, Valleys& valleys) {
    constexpr int kAlongU = NodeTile::stride(0), kAlongV = NodeTile::stride(1);
    const auto [u, v] = within;
    const Node &a = low[kAlongU], &b = low[kAlongV], &c = low[(kAlongU + kAlongV) * static_cast<int>(u + v > 1)];
    const float toA = std::min(u, 1 - v), toB = std::min(v, 1 - u);
    const auto blend = [&](auto value) { return value(c) + (value(a) - value(c)) * toA + (value(b) - value(c)) * toB; };

    valleys.ground[i] = blend([](const Node& node) { return node.ground(); }) - flood;
    valleys.base[i] = std::max(blend([](const Node& node) { return std::max(node.floor, node.lake); }) - flood, 0.0F);
    valleys.uplift[i] = blend([](const Node& node) { return node.uplift; });
    valleys.hollow[i] = blend([](const Node& node) { return node.hollow; });
    valleys.above[i] = blend([](const Node& node) { return node.above; });
    valleys.basin[i] = c.basin;
    if (std::max(std::max(a.lake, b.lake), c.lake) <= flood) return;
    for (const Node* corner : {&a, &b, &c}) {
        valleys.lakeNearby[i] = std::max(valleys.lakeNearby[i], corner->lake - flood);
        if (corner->isInLake()) valleys.lake[i] = std::max(valleys.lake[i], corner->lake - flood);
    }
}

}  // namespace

Valleys readValleys(const Network& network, const LatticeWarp& warp, const ValleyQuery& query) {
    const Spots spots = spotsOf(warp, query);
    const std::size_t count = spots.u.size();
    Valleys valleys;
    for (auto* values : {&valleys.ground, &valleys.base, &valleys.uplift, &valleys.hollow, &valleys.above,
                         &valleys.lake, &valleys.lakeNearby})
        values->resize(count);
    valleys.basin.resize(count);

    const int depth = depthForLevel(query.level);
    const Reading reading = readingFor(query, depth);
    NodeReader nodes(network, reading, query.read);
    std::vector<std::uint32_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    if (reading == Reading::Sparse) bringNeighboursTogether(spots, order);
    const float flood = query.flood;
    CellRun run(spots, depth);
    const Node* low = nullptr;
    runWide([&] {
        for (const std::uint32_t i : order) {
            if (run.entersCellAt(i)) low = nodes.find(spots[i].cell(depth));
            readGround(low, spots[i].withinCell(depth), flood, i, valleys);
        }
    });
    readRivers(nodes, warp, query, spots, order, valleys);
    return valleys;
}

}  // namespace yonder
