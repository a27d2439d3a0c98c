#include "yonder/terrain/drainage/network.hpp"

#include "yonder/terrain/drainage/halving.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

Network::Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, NetworkBudget budget)
    : seed_(seed),
      erosion_(world),
      sampleCrust_(std::move(sampleCrust)),
      margin_(budget.margin),
      tiles_(budget.tiles) {}

std::shared_ptr<const NetworkTile> Network::tile(NodeKey corner) const {
    constexpr std::uint64_t kPatienceForTrunks = 200;  // They are seldom read, and dear to make.
    return tiles_.recall(corner, corner.depth == 0 ? kPatienceForTrunks : 1, [&] {
        auto made = std::make_shared<NetworkTile>();
        if (corner.depth == 0) {
            raiseTrunks(erosion_, findBasins(seed_, sampleCrust_, corner, margin_), corner, made->nodes);
        } else {
            const auto parent = tile(NodeTile::cornerOf({corner.u >> 1, corner.v >> 1, corner.depth - 1}));
            halve(erosion_, seed_, parent->nodes, corner, made->nodes);
        }
        if (corner.depth <= kReachDepth) made->reaches = TileReaches(erosion_, seed_, corner, made->nodes);
        return made;
    });
}

void NodeReader::hold(NodeKey corner, Held& held) const {
    held = {corner.u, corner.v, network_.tile(corner)};
}

}  // namespace yonder
