#include "yonder/terrain/drainage/network.hpp"

#include "yonder/terrain/drainage/guided/guided_tiles.hpp"
#include "yonder/terrain/drainage/halving.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

Network::Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, const Guide* guide,
                 NetworkBudget budget)
    : seed_(seed), erosion_(world), sampleCrust_(std::move(sampleCrust)), margin_(budget.margin), tiles_(budget.tiles) {
    if (guide != nullptr) guided_ = std::make_unique<GuidedTiles>(erosion_, seed, *guide, budget.tiles / 2, margin_);
}

Network::~Network() = default;

std::shared_ptr<const NetworkTile> Network::tile(NodeKey corner) const {
    return tiles_.recall(corner, patienceAt(corner.depth), [&] {
        auto made = std::make_shared<NetworkTile>();
        if (guided_ && corner.depth <= kReachDepth) {
            guided_->carve(corner, made->nodes);
        } else if (corner.depth == 0) {
            raiseTrunks(erosion_, findBasins(seed_, sampleCrust_, corner, margin_), corner, made->nodes);
        } else if (const auto parent = tile(NodeTile::parentOf(corner)); guided_) {
            guided_->halveGuided(parent->nodes, corner, made->nodes);
        } else {
            halve(erosion_, seed_, parent->nodes, corner, nullptr, made->nodes);
        }
        if (corner.depth <= kReachDepth) made->reaches = TileReaches(erosion_, seed_, corner, made->nodes);
        return made;
    });
}

void NodeReader::hold(NodeKey corner, Held& held) const {
    held = {corner.u, corner.v, network_.tile(corner)};
}

}  // namespace yonder
