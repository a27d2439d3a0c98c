#pragma once

#include <memory>
#include <mutex>
#include <unordered_map>

#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

/// How a network spends time and memory. Neither changes any node.
struct NetworkBudget {
    std::size_t tiles = 640;  ///< The most that are remembered.
    int margin = 32;          ///< How many nodes around a tile of trunks the search for basins starts with.
};

/// Every node of a world's lattice, at every depth, as a pure function. Any number of threads may share one.
class Network {
public:
    Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, NetworkBudget budget);

    [[nodiscard]] const Erosion& erosion() const { return erosion_; }
    [[nodiscard]] std::uint64_t seed() const { return seed_; }

    /// The tile that starts at `corner`.
    [[nodiscard]] std::shared_ptr<const NodeTile> tile(NodeKey corner) const;

    [[nodiscard]] std::size_t tilesRemembered() const;

private:
    struct KeyHash {
        std::size_t operator()(NodeKey key) const { return static_cast<std::size_t>(key.dice(key.depth)); }
    };

    struct Remembered {
        std::shared_ptr<const NodeTile> tile;
        std::uint64_t lastUse;
    };

    [[nodiscard]] std::shared_ptr<const NodeTile> recall(NodeKey corner) const;
    void remember(NodeKey corner, const std::shared_ptr<const NodeTile>& tile) const;

    std::uint64_t seed_;
    Erosion erosion_;
    CrustSampler sampleCrust_;
    NetworkBudget budget_;

    mutable std::mutex mutex_;  ///< Never held while a tile is made, so no thread waits for another's work.
    mutable std::unordered_map<NodeKey, Remembered, KeyHash> tiles_;
    mutable std::uint64_t uses_ = 0;
};

/// One thread's way into a network. It holds on to the tiles that it has just read.
class NodeReader {
public:
    explicit NodeReader(const Network& network) : network_(network) {}

    /// Its neighbours, and those of its cell's other corners, are NodeTile::stride away. The pointer is good until the
    /// next call for the same depth.
    [[nodiscard]] const Node* find(NodeKey key) {
        const NodeKey corner = NodeTile::cornerOf(key);
        Held& held = held_[key.depth][(key.v >> NodeTile::kShift & 3) * 4 + (key.u >> NodeTile::kShift & 3)];
        if (!held.tile || held.u != corner.u || held.v != corner.v) held = {corner.u, corner.v, network_.tile(corner)};
        return &held.tile->at(static_cast<int>(key.u - corner.u), static_cast<int>(key.v - corner.v));
    }

    [[nodiscard]] const Network& network() const { return network_; }

private:
    struct Held {
        std::int64_t u = 0, v = 0;
        std::shared_ptr<const NodeTile> tile;
    };

    const Network& network_;
    std::array<std::array<Held, 16>, kFinestDepth + 1> held_;
};

}  // namespace yonder
