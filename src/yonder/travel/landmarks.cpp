#include "yonder/travel/landmarks.hpp"

#include "yonder/terrain/drainage/network.hpp"

namespace yonder {
namespace {

/// Calls `visit(key, node)` for the nodes of one depth around a place, a tile at a time.
template <class Visit>
void forEachNode(const DrainedRelief& drainage, int depth, ColumnPos around, std::int64_t radius, Visit visit) {
    constexpr std::int64_t kStretch = 2;  // Allows for the lattice's slant, and for its bending.
    const std::int64_t reach = kStretch * radius / (kTrunkSpacing >> depth) + 2;
    const NodeKey middle = drainage.bending().spotOf(around).cell(depth);
    const NodeKey first = NodeTile::cornerOf({middle.u - reach, middle.v - reach, depth});
    for (NodeKey corner = first; corner.v <= middle.v + reach; corner.v += NodeTile::kCells) {
        for (corner.u = first.u; corner.u <= middle.u + reach; corner.u += NodeTile::kCells) {
            const auto tile = drainage.network().tile(corner);
            for (int i = 0; i < NodeTile::kCells * NodeTile::kCells; ++i) {
                const int u = i % NodeTile::kCells, v = i / NodeTile::kCells;
                const NodeKey key{corner.u + u, corner.v + v, depth};
                if (std::max(std::abs(key.u - middle.u), std::abs(key.v - middle.v)) <= reach)
                    visit(key, tile->nodes.at(u, v));
            }
        }
    }
}

}  // namespace

std::vector<ColumnPos> lakesAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    constexpr float kLeastDepth = 2;
    std::vector<ColumnPos> places;
    if (const DrainedRelief* drainage = land.drainage()) {
        forEachNode(*drainage, kReachDepth, around, radius, [&](NodeKey key, const Node& node) {
            if (node.lake > std::max(node.ground(), drainage->flood()) + kLeastDepth)
                places.push_back(drainage->bending().placeOf(Spot::of(key)));
        });
    }
    return places;
}

std::vector<ColumnPos> fallsAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    const DrainedRelief* drainage = land.drainage();
    if (drainage == nullptr) return {};
    std::vector<ColumnPos> places;
    NodeReader nodes(drainage->network());
    forEachNode(*drainage, kFallsDepth, around, radius, [&](NodeKey key, const Node& node) {
        if (!node.falls) return;
        const NodeKey reachKey = ((key.u | key.v) & 1) == 0 ? key : key.toward(reversed(node.down));
        while (key.depth < kFinestDepth) {
            key = key.at(key.depth + 1);
            if (!nodes.find(key)->falls) key = key.toward(node.down);
        }
        const Node* lip = nodes.find(key);
        if (lip->surface() - std::max(lip[NodeTile::stride(node.down)].surface(), drainage->flood()) < kLeastFall)
            return;
        const NodeKey upper{reachKey.u >> 1, reachKey.v >> 1, kReachDepth}, top = upper.at(kFinestDepth);
        const std::int64_t steps = std::max(std::abs(key.u - top.u), std::abs(key.v - top.v));
        const Reach reach(drainage->network().erosion(), drainage->network().seed(), upper, nodes.find(upper));
        places.push_back(
            drainage->bending().placeOf(reach.spotAt(static_cast<float>(steps) * spacingAt(kFinestDepth))));
    });
    return places;
}

std::vector<ColumnPos> peaksAround(const Landscape& land, ColumnPos around, std::int64_t radius) {
    constexpr int kLevel = 7, kStep = 1 << kLevel, kIsolation = kPeakIsolation / kStep, kBand = 32;
    const int half = static_cast<int>(radius / kStep) + kIsolation + 2, side = 2 * half;
    // The grid is the same from wherever the search begins, and so are the peaks.
    const ColumnPos first{(floorDiv(around.x, kStep) - half) * kStep, (floorDiv(around.z, kStep) - half) * kStep};
    std::vector<float> heights;
    for (int z = 0; z < side; z += kBand) {
        for (const Column& column : land.columns({{first.x, first.z + z * kStep}, {side, kBand}, kStep}, kLevel))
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
    constexpr int kHalf = 16, kSide = 2 * kHalf + 1;
    for (const std::int64_t step : {24, 4, 1}) {
        const std::vector<float> heights =
            land.heights({{peak.x - kHalf * step, peak.z - kHalf * step}, {kSide, kSide}, step});
        const std::int64_t top = std::max_element(heights.begin(), heights.end()) - heights.begin();
        peak = {peak.x + (top % kSide - kHalf) * step, peak.z + (top / kSide - kHalf) * step};
    }
    return peak;
}

}  // namespace yonder
