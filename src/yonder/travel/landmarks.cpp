#include "yonder/travel/landmarks.hpp"

#include "yonder/terrain/drainage/nodes_in.hpp"
#include "yonder/terrain/ground/rock_top.hpp"

namespace yonder {
namespace {

std::vector<NodeKey> nodesAround(const RiverNetwork& rivers, int depth, ColumnPos around, std::int64_t radius,
                                 const std::function<bool(const Node&)>& wanted) {
    return nodesIn(rivers.network(), rivers.warp(), Area{around, around}.grown(radius), depth, wanted);
}

}  // namespace

std::vector<LakePlace> lakesAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    constexpr float kLeastDepth = 2;
    const RiverNetwork* rivers = land.rivers();
    if (rivers == nullptr) return {};
    const auto isDeep = [&](const Node& node) {
        return node.lake > std::max(node.ground(), rivers->flood()) + kLeastDepth;
    };
    std::vector<LakePlace> places;
    NodeReader nodes(rivers->network());
    for (const NodeKey key : nodesAround(*rivers, kReachDepth, around, radius, isDeep))
        places.push_back({rivers->placeOf(key), nodes.find(key)->lake});
    return places;
}

std::vector<ColumnPos> riversAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    constexpr int kPointsToAReach = 16;
    const RiverNetwork* rivers = land.rivers();
    if (rivers == nullptr) return {};
    const auto runs = [&](const Node& node) { return startsAReach(node) && node.surface() >= rivers->flood(); };
    std::vector<ColumnPos> places;
    NodeReader nodes(rivers->network());
    for (const NodeKey key : nodesAround(*rivers, kReachDepth, around, radius, runs)) {
        const Reach reach = rivers->reachFrom(nodes, key);
        for (int i = 0; i < kPointsToAReach; ++i)
            places.push_back(rivers->placeOn(reach, reach.length() * static_cast<float>(i) / kPointsToAReach));
    }
    return places;
}

std::vector<ColumnPos> fallsAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    const RiverNetwork* rivers = land.rivers();
    if (rivers == nullptr) return {};
    std::vector<ColumnPos> places;
    NodeReader nodes(rivers->network());
    for (NodeKey key : nodesAround(*rivers, kFallsDepth, around, radius, [](const Node& node) { return node.falls; })) {
        const Heading down = nodes.find(key)->down;
        const NodeKey reachKey = ((key.u | key.v) & 1) == 0 ? key : key.toward(reversed(down));
        while (key.depth < kFinestDepth) {
            key = key.at(key.depth + 1);
            if (!nodes.find(key)->falls) key = key.toward(down);
        }
        const Node* lip = nodes.find(key);
        if (lip->surface() - std::max(lip[NodeTile::stride(down)].surface(), rivers->flood()) < kLeastFall) continue;
        const NodeKey upper{reachKey.u >> 1, reachKey.v >> 1, kReachDepth}, top = upper.at(kFinestDepth);
        const std::int64_t steps = std::max(std::abs(key.u - top.u), std::abs(key.v - top.v));
        const Reach reach = rivers->reachFrom(nodes, upper);
        places.push_back(rivers->placeOn(reach, static_cast<float>(steps) * spacingAt(kFinestDepth)));
    }
    return places;
}

std::vector<ColumnPos> peaksAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    constexpr int kLevel = 7, kStep = 1 << kLevel, kIsolation = kPeakIsolation / kStep, kBand = 32;
    const int half = static_cast<int>(radius / kStep) + kIsolation + 2, side = 2 * half;
    // The grid is the same from wherever the search begins, and so are the peaks.
    const ColumnPos first{(floorDiv(around.x, kStep) - half) * kStep, (floorDiv(around.z, kStep) - half) * kStep};
    std::vector<float> heights;
    for (int z = 0; z < side; z += kBand) {
        for (const Column& column :
             rockColumns(land.wild(), {{first.x, first.z + z * kStep}, {side, kBand}, kStep}, kLevel))
            heights.push_back(std::max(column.upper().height, 0.0F));
    }
    const auto isPeak = [&](int x, int z) {
        const float top = heights[z * side + x];
        float lowest = top;
        for (int dz = -kIsolation; dz <= kIsolation && top >= kPeakRelief; ++dz) {
            for (int dx = -kIsolation; dx <= kIsolation; ++dx) {
                if (dx * dx + dz * dz > kIsolation * kIsolation) continue;
                if (heights[(z + dz) * side + x + dx] > top) return false;
                lowest = std::min(lowest, heights[(z + dz) * side + x + dx]);
            }
        }
        return top - lowest >= kPeakRelief;
    };
    std::vector<ColumnPos> places;
    for (int z = kIsolation; z < side - kIsolation; ++z) {
        for (int x = kIsolation; x < side - kIsolation; ++x) {
            if (isPeak(x, z)) places.push_back({first.x + x * kStep, first.z + z * kStep});
        }
    }
    return places;
}

ColumnPos summitNear(const Landscape& land, ColumnPos peak) {
    constexpr int kHalf = 16;
    for (const std::int64_t step : {24, 4, 1}) {
        const Grid<2> grid = gridAround(peak, kHalf, step);
        const std::vector<float> heights = rockHeights(land, grid).ground;
        peak = placeInGrid(grid, std::max_element(heights.begin(), heights.end()) - heights.begin());
    }
    return peak;
}

}  // namespace yonder
