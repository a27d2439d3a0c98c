#include "yonder/terrain/drainage/nodes_in.hpp"

#include <set>

namespace yonder {
namespace {

std::set<NodeKey> tilesOver(const LatticeWarp& warp, const Area& area, int depth) {
    constexpr int kEdgesApart = 4, kAround = kEdgesApart * LatticeWarp::kMostStretch;
    static_assert(2 * kAround <= NodeTile::kCells, "or a tile could lie between the four corners");
    const std::int64_t step = kEdgesApart * (kTrunkSpacing >> depth);
    std::set<NodeKey> corners;
    for (std::int64_t z = area.min.z; z < area.max.z + step; z += step) {
        for (std::int64_t x = area.min.x; x < area.max.x + step; x += step) {
            const NodeKey cell = warp.spotOf({x, z}).cell(depth);
            for (const int v : {-kAround, kAround}) {
                for (const int u : {-kAround, kAround})
                    corners.insert(NodeTile::cornerOf({cell.u + u, cell.v + v, depth}));
            }
        }
    }
    return corners;
}

}  // namespace

std::vector<NodeKey> nodesIn(const Network& network, const LatticeWarp& warp, const Area& area, int depth,
                             const std::function<bool(const Node&)>& wanted) {
    const Area nearby = area.grown(LatticeWarp::kMostStretch * (kTrunkSpacing >> depth));
    std::vector<NodeKey> keys;
    for (const NodeKey corner : tilesOver(warp, area, depth)) {
        const auto tile = network.tile(corner);
        for (int v = 0; v < NodeTile::kCells; ++v) {
            for (int u = 0; u < NodeTile::kCells; ++u) {
                const NodeKey key{corner.u + u, corner.v + v, depth};
                if (wanted(tile->nodes.at(u, v)) && nearby.contains(warp.placeOf(Spot::of(key)))) keys.push_back(key);
            }
        }
    }
    return keys;
}

}  // namespace yonder
