#pragma once

#include "yonder/base/recollection.hpp"
#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/tile_reaches.hpp"

namespace yonder {

class Guide;
class GuidedTiles;

/// How a network spends time and memory. Neither changes any node.
struct NetworkBudget {
    std::size_t tiles = 400;  ///< The most that are remembered.
    int margin = 36;          ///< How many nodes around a tile of trunks the search for basins starts with.
};

struct NetworkTile {
    NodeTile nodes;
    TileReaches reaches;  ///< Down to kReachDepth.
};

/// Every node of a world's lattice, at every depth, as a pure function. Any number of threads may share one.
class Network {
public:
    /// A `guide`, unless null, takes the place of `sampleCrust`, and must outlive it.
    Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, const Guide* guide,
            NetworkBudget budget);
    ~Network();

    [[nodiscard]] const Erosion& erosion() const { return erosion_; }
    [[nodiscard]] std::uint64_t seed() const { return seed_; }

    /// The tile that starts at `corner`.
    [[nodiscard]] std::shared_ptr<const NetworkTile> tile(NodeKey corner) const;

    [[nodiscard]] std::size_t tilesRemembered() const { return tiles_.size(); }

private:
    std::uint64_t seed_;
    Erosion erosion_;
    CrustSampler sampleCrust_;
    int margin_;
    std::unique_ptr<GuidedTiles> guided_;
    Recollection<NodeKey, NetworkTile> tiles_;
};

/// One thread's way into a network. It holds on to the tiles that it has just read.
class NodeReader {
public:
    explicit NodeReader(const Network& network) : network_(network) {}

    /// The tile that holds a node's cell. It is good until the next call for the same depth.
    [[nodiscard]] const std::shared_ptr<const NetworkTile>& share(NodeKey key) {
        const NodeKey corner = NodeTile::cornerOf(key);
        Held& held = held_[key.depth][(key.v >> NodeTile::kShift & 3) * 4 + (key.u >> NodeTile::kShift & 3)];
        if (!held.tile || held.u != corner.u || held.v != corner.v) hold(corner, held);
        return held.tile;
    }

    /// Likewise. Its neighbours, and those of its cell's other corners, are NodeTile::stride away.
    [[nodiscard]] const Node* find(NodeKey key) {
        return &share(key)->nodes.at(NodeTile::within(key.u), NodeTile::within(key.v));
    }

    [[nodiscard]] const Network& network() const { return network_; }

private:
    struct Held {
        std::int64_t u = 0, v = 0;
        std::shared_ptr<const NetworkTile> tile;
    };

    void hold(NodeKey corner, Held& held) const;

    const Network& network_;
    std::array<std::array<Held, 16>, kFinestDepth + 1> held_;
};

}  // namespace yonder
