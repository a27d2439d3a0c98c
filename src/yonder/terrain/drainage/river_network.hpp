#pragma once

#include "yonder/terrain/drainage/lattice_warp.hpp"
#include "yonder/terrain/drainage/node_reader.hpp"

namespace yonder {

/// A network of rivers as it lies on the map. It is how searches and exports follow a river without sampling the land.
class RiverNetwork {
public:
    /// `network` and `warp` must outlive this object.
    RiverNetwork(const Network& network, const LatticeWarp& warp, float flood)
        : network_(network), warp_(warp), flood_(flood) {}

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const LatticeWarp& warp() const { return warp_; }

    /// How far the world's sea stands above the network's own. Flooding drowns valleys, and moves no river.
    [[nodiscard]] float flood() const { return flood_; }

    /// The column in which a node lies.
    [[nodiscard]] ColumnPos placeOf(NodeKey key) const { return warp_.placeOf(Spot::of(key)); }

    /// The column in the middle of the river, `along` blocks down a reach.
    [[nodiscard]] ColumnPos placeOn(const Reach& reach, float along) const {
        return warp_.placeOf(reach.spotAt(along));
    }

    /// The reach that starts at a node. The node must be wet, and must drain somewhere.
    [[nodiscard]] Reach reachFrom(NodeReader& nodes, NodeKey key) const {
        return {network_.erosion(), network_.seed(), key, nodes.find(key)};
    }

private:
    const Network& network_;
    const LatticeWarp& warp_;
    float flood_;
};

}  // namespace yonder
