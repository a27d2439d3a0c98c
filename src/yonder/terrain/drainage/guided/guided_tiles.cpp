#include "yonder/terrain/drainage/guided/guided_tiles.hpp"

#include <utility>

#include "yonder/terrain/drainage/guided/coast_carving.hpp"
#include "yonder/terrain/drainage/guided/tile_guidance.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

constexpr float kArchiveKeyPriority = 4;  // A key is tiny, and takes a parent tile to work out.

GuidedTiles::GuidedTiles(const Erosion& erosion, std::uint64_t seed, const Guide& guide, const TileArchive& archive,
                         int margin, const std::shared_ptr<CacheBudget>& budget)
    : seed_(seed),
      guide_(guide),
      margin_(margin),
      erosion_(erosion),
      shoreline_(erosion_, guide.traits()),
      roughTiles_([this](NodeKey corner) {
          const auto tile = rough(corner);
          return std::shared_ptr<const NodeTile>(tile, &tile->nodes);
      }),
      channels_(guide.rivers(), shoreline_, roughTiles_, budget),
      archive_(archive),
      archiveKeys_(budget, kArchiveKeyPriority) {}

void GuidedTiles::carve(NodeKey corner, NodeTile& tile) const {
    if (corner.depth < kReachDepth) return carveTile(shoreline_, channels_, seed_, roughTiles_, corner, tile);
    constexpr int kCells = NodeTile::kCells;
    Digest archiveKey = Digest().addText("carved").add(corner.u, corner.v);
    for (int i = 0; i < 9; ++i)
        archiveKey.add(rough({corner.u + (i % 3 - 1) * kCells, corner.v + (i / 3 - 1) * kCells, corner.depth})->digest);
    for (const auto& [key, node] : channels_.within({corner.u - kCells, corner.v - kCells, corner.depth}, 3 * kCells))
        archiveKey.add(key.u, key.v, node.down).addFloats(node.level).addFloats(node.size, node.sizeBelow);
    const auto carved = archive_.getOrMake(archiveKey, [&] {
        auto made = std::make_shared<ArchivedTile>();
        carveTile(shoreline_, channels_, seed_, roughTiles_, corner, made->nodes);
        return made;
    });
    tile = carved->nodes;
}

void GuidedTiles::halveGuided(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const {
    std::optional<TileGuidance> guidance;
    if (TileGuidance::isNeeded(guide_, parent, corner, window))
        guidance.emplace(guide_, shoreline_, parent, corner, window);
    halve(shoreline_.erosion(), seed_, parent, corner, window, guidance ? &*guidance : nullptr, tile);
}

Digest GuidedTiles::archiveKeyOfRough(NodeKey corner) const {
    Digest archiveKey = Digest().add(corner.u, corner.v, corner.depth, guide_.drawnNear(corner));
    if (corner.depth == 0) return archiveKey;
    return archiveKey.add(NodeWindow().inParentOf(corner).digestIn(rough(NodeTile::parentOf(corner))->nodes));
}

std::shared_ptr<const ArchivedTile> GuidedTiles::rough(NodeKey corner) const {
    const auto archiveKey =
        archiveKeys_.getOrMake(corner, [&] { return std::make_shared<Digest>(archiveKeyOfRough(corner)); });
    const auto make = [&] {
        auto made = std::make_shared<ArchivedTile>();
        corner.depth == 0 ? raiseRoughTrunks(corner, made->nodes)
                          : halveGuided(rough(NodeTile::parentOf(corner))->nodes, corner, {}, made->nodes);
        made->digest = NodeWindow().digestIn(made->nodes);
        return made;
    };
    return archive_.getOrMake(*archiveKey, make, cachePriorityAt(corner.depth));
}

void GuidedTiles::raiseRoughTrunks(NodeKey corner, NodeTile& tile) const {
    const CrustSampler crust = [this](NodeKey first, int side) { return guide_.crust(first, side); };
    raiseTrunks(shoreline_.erosion(), findBasins(seed_, crust, corner, margin_), corner, tile);
    const std::vector<GuideSample> guideSamples =
        guide_.read(squareOfNodes({corner.u - 1, corner.v - 1, 0}, NodeTile::kSide));
    const std::vector<bool> guided = guide_.guidedTrunks(corner, tile, guideSamples);
    for (std::size_t i = 0; i < tile.nodes.size(); ++i) {
        Node& node = tile.nodes[i];
        node.clearance = guideSamples[i].drawnClearance;
        // A lake in the way of drawn water silts up to its own level, so that nothing upstream changes.
        if (node.isInLake() && node.down != kNowhere && !node.hasRoomForLake(kTrunkSpacing))
            node.floor = std::exchange(node.lake, Node::kNoLake);
        if (!guided[i]) continue;
        node.shore = guideSamples[i].shore;
        node.clearance = guideSamples[i].clearance;
        node.uplift = Shoreline::roughUplift(guideSamples[i]);
        shoreline_.roughen(node);
    }
}

}  // namespace yonder
