#pragma once

#include "yonder/terrain/drainage/guided/channels.hpp"

namespace yonder {

/// Makes the tiles of a network that has a guide, in two stages. Rough land is made as any network's is, but covers the
/// sea. The coast and the drawn rivers are carved into that, and finer depths then follow the coast node by node.
class GuidedTiles {
public:
    /// `erosion` and `guide` must outlive it. `tiles` of rough land are remembered, and `margin` is for `findBasins`.
    GuidedTiles(const Erosion& erosion, std::uint64_t seed, const Guide& guide, std::size_t tiles, int margin);
    GuidedTiles(const GuidedTiles&) = delete;
    GuidedTiles& operator=(const GuidedTiles&) = delete;

    /// Down to kReachDepth.
    void carve(NodeKey corner, NodeTile& tile) const;

    /// As `halve`.
    void halveGuided(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const;

private:
    [[nodiscard]] std::shared_ptr<const NodeTile> rough(NodeKey corner) const;
    void raiseRoughTrunks(NodeKey corner, NodeTile& tile) const;

    std::uint64_t seed_;
    const Guide& guide_;
    int margin_;
    Shoreline shoreline_;
    RoughTiles roughTiles_;
    Channels channels_;
    Recollection<NodeKey, NodeTile> rough_;
};

}  // namespace yonder
