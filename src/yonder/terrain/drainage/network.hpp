#pragma once

#include <atomic>

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/tile_reaches.hpp"

namespace yonder {

struct NetworkTile {
    NodeTile nodes;
    TileReaches reaches;  ///< Empty past kReachDepth.

    [[nodiscard]] std::size_t heapBytes() const { return reaches.heapBytes(); }
};

/// Makes a network's tiles instead of the network itself, so that they follow a coast. The folder guided/ implements
/// it.
class TileMaker {
public:
    virtual ~TileMaker() = default;

    /// Makes the tile at `corner`, for depths down to kReachDepth.
    virtual void carve(NodeKey corner, NodeTile& tile) const = 0;

    /// Does what `halve` does, for greater depths.
    virtual void halveGuided(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const = 0;
};

/// Every node of a world's lattice, at every depth, as a pure function. Any number of threads may share one.
class Network {
public:
    /// `guided` may be null. Otherwise it takes the place of `sampleCrust`. `margin` is for `findBasins`.
    Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust,
            std::unique_ptr<const TileMaker> guided, int margin, const std::shared_ptr<CacheBudget>& budget);

    [[nodiscard]] const Erosion& erosion() const { return erosion_; }
    [[nodiscard]] std::uint64_t seed() const { return seed_; }

    /// The tile that starts at `corner`.
    [[nodiscard]] std::shared_ptr<const NetworkTile> tile(NodeKey corner) const;

    /// The tile at `corner`, if it is cached or has been asked for so often that it is worth making. Otherwise null.
    [[nodiscard]] std::shared_ptr<const NetworkTile> tileIfPopular(NodeKey corner) const;

    /// Does what `halve` does. With a guide, it is only for depths past kReachDepth.
    void refine(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const;

private:
    std::uint64_t seed_;
    Erosion erosion_;
    CrustSampler sampleCrust_;
    int margin_;
    std::unique_ptr<const TileMaker> guided_;
    LruCache<NodeKey, NetworkTile> tiles_;

    /// Counts how often `tileIfPopular` has refused each tile. It is indexed by a hash of the corner. Each entry holds
    /// more bits of that hash, and the count in its low byte.
    mutable std::array<std::atomic<std::uint32_t>, 1024> refusals_{};
};

}  // namespace yonder
