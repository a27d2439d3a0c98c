#pragma once

#include "yonder/terrain/drainage/guided/channels.hpp"
#include "yonder/terrain/drainage/guided/tile_archive.hpp"
#include "yonder/terrain/drainage/network.hpp"

namespace yonder {

/// Makes the tiles of a network that has a guide, in two stages. First comes rough land, which is made like any network
/// but also covers the sea. The coast and the drawn rivers are then carved into that, and finer depths follow the coast
/// node by node.
class GuidedTiles final : public TileMaker {
public:
    /// `guide` and `archive` must outlive this object. `margin` is for `findBasins`.
    GuidedTiles(const Erosion& erosion, std::uint64_t seed, const Guide& guide, const TileArchive& archive, int margin,
                const std::shared_ptr<CacheBudget>& budget);
    GuidedTiles(const GuidedTiles&) = delete;
    GuidedTiles& operator=(const GuidedTiles&) = delete;

    void carve(NodeKey corner, NodeTile& tile) const override;
    void halveGuided(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const override;

private:
    [[nodiscard]] std::shared_ptr<const ArchivedTile> rough(NodeKey corner) const;
    [[nodiscard]] Digest archiveKeyOfRough(NodeKey corner) const;
    void raiseRoughTrunks(NodeKey corner, NodeTile& tile) const;

    std::uint64_t seed_;
    const Guide& guide_;
    int margin_;
    Erosion erosion_;
    Shoreline shoreline_;
    RoughTiles roughTiles_;
    Channels channels_;
    const TileArchive& archive_;
    LruCache<NodeKey, Digest> archiveKeys_;  ///< Each rough tile's key in the archive.
};

}  // namespace yonder
