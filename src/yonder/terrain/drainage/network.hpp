#pragma once

#include <atomic>

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/drainage/basins.hpp"
#include "yonder/terrain/drainage/guided/tile_archive.hpp"
#include "yonder/terrain/drainage/tile_reaches.hpp"

namespace yonder {

class Guide;
class GuidedTiles;

/// How a network spends time and memory. Neither changes any node.
struct TerrainBudget {
    std::size_t tiles = 400;  ///< The most that are remembered, by a network and by an archive.
    int margin = 36;          ///< How many nodes around a tile of trunks the search for basins starts with.
};

/// For a world that is only looked at in one place, beside another that is on the screen.
inline constexpr TerrainBudget kGlanceBudget{.tiles = 64};

struct NetworkTile {
    NodeTile nodes;
    TileReaches reaches;  ///< Down to kReachDepth.
};

/// Every node of a world's lattice, at every depth, as a pure function. Any number of threads may share one.
class Network {
public:
    /// A `guide`, unless null, takes the place of `sampleCrust`, and must outlive it, as must the `archive` that it
    /// uses.
    Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, const Guide* guide,
            const TileArchive& archive, TerrainBudget budget);
    ~Network();

    [[nodiscard]] const Erosion& erosion() const { return erosion_; }
    [[nodiscard]] std::uint64_t seed() const { return seed_; }

    /// The tile that starts at `corner`.
    [[nodiscard]] std::shared_ptr<const NetworkTile> tile(NodeKey corner) const;

    /// The same, if it is at hand or has been asked for so often that it is worth making. Otherwise null.
    [[nodiscard]] std::shared_ptr<const NetworkTile> tileIfPopular(NodeKey corner) const;

    /// As `halve`. With a guide, it is only for depths past kReachDepth.
    void refine(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const;

    void forgetTiles() const { tiles_.forget(); }
    [[nodiscard]] std::size_t tilesRemembered() const { return tiles_.size(); }

private:
    std::uint64_t seed_;
    Erosion erosion_;
    CrustSampler sampleCrust_;
    int margin_;
    std::unique_ptr<GuidedTiles> guided_;
    LruCache<NodeKey, NetworkTile> tiles_;

    /// By a hash of the corner: the rest of that hash, and in the low byte how often the tile was asked for in vain.
    mutable std::array<std::atomic<std::uint32_t>, 1024> refusals_{};
};

}  // namespace yonder
