#include "yonder/terrain/drainage/guided/guided_tiles.hpp"

#include "yonder/terrain/drainage/guided/coast_carving.hpp"
#include "yonder/terrain/drainage/guided/tile_guidance.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

GuidedTiles::GuidedTiles(const Erosion& erosion, std::uint64_t seed, const Guide& guide, std::size_t tiles, int margin)
    : seed_(seed),
      guide_(guide),
      margin_(margin),
      shoreline_(erosion, guide.traits()),
      roughTiles_([this](NodeKey corner) { return rough(corner); }),
      channels_(guide.rivers(), shoreline_, roughTiles_),
      rough_(tiles) {}

void GuidedTiles::carve(NodeKey corner, NodeTile& tile) const {
    carveTile(shoreline_, channels_, seed_, roughTiles_, corner, tile);
}

void GuidedTiles::halveGuided(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const {
    std::optional<TileGuidance> guidance;
    if (TileGuidance::isNeeded(parent, corner, window)) guidance.emplace(guide_, shoreline_, parent, corner, window);
    halve(shoreline_.erosion(), seed_, parent, corner, window, guidance ? &*guidance : nullptr, tile);
}

std::shared_ptr<const NodeTile> GuidedTiles::rough(NodeKey corner) const {
    return rough_.recall(corner, patienceAt(corner.depth), [&] {
        auto made = std::make_shared<NodeTile>();
        corner.depth == 0 ? raiseRoughTrunks(corner, *made)
                          : halveGuided(*rough(NodeTile::parentOf(corner)), corner, {}, *made);
        return made;
    });
}

void GuidedTiles::raiseRoughTrunks(NodeKey corner, NodeTile& tile) const {
    const CrustSampler crust = [this](NodeKey first, int side) { return guide_.crust(first, side); };
    raiseTrunks(shoreline_.erosion(), findBasins(seed_, crust, corner, margin_), corner, tile);
    const std::vector<Bearing> bearings = guide_.read(squareOfNodes({corner.u - 1, corner.v - 1, 0}, NodeTile::kSide));
    const std::vector<bool> guided = guide_.guidedTrunks(corner, tile, bearings);
    for (std::size_t i = 0; i < tile.nodes.size(); ++i) {
        if (!guided[i]) continue;
        Node& node = tile.nodes[i];
        node.shore = bearings[i].shore;
        node.clearance = bearings[i].clearance;
        node.uplift = Shoreline::roughUplift(bearings[i]);
        shoreline_.roughen(node);
    }
}

}  // namespace yonder
