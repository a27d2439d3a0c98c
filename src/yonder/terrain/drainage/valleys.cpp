#include "yonder/terrain/drainage/valleys.hpp"

#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

Spots spotsOf(const Bending& bending, const ValleyQuery& query) {
    const Spot origin = straightSpot(query.origin);
    Spots spots{origin.anchor, query.east, query.south};
    wideLoop(0, spots.u.size(), [origin, u = spots.u.data(), v = spots.v.data()](std::size_t i) {
        const std::array<std::int32_t, 2> move = straightMove(u[i], v[i]);
        u[i] = origin.u + move[0];
        v[i] = origin.v + move[1];
    });
    bending.bend(spots, query.level);
    return spots;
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

Valleys readValleys(const Network& network, const Bending& bending, const ValleyQuery& query) {
    const Spots spots = spotsOf(bending, query);
    const std::size_t count = spots.u.size();
    Valleys valleys;
    for (auto* values : {&valleys.ground, &valleys.base, &valleys.uplift, &valleys.hollow, &valleys.above,
                         &valleys.lake, &valleys.lakeNearby})
        values->resize(count);
    valleys.basin.resize(count);

    NodeReader nodes(network);
    const int depth = depthForLevel(query.level);
    const float flood = query.flood;
    for (std::size_t i = 0; i < count; ++i)
        readGround(nodes.find(spots[i].cell(depth)), spots[i].withinCell(depth), flood, i, valleys);
    readRivers(nodes, bending, query, spots, valleys);
    return valleys;
}

}  // namespace yonder
