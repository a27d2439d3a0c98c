#include "yonder/terrain/drainage/network.hpp"

#include "yonder/terrain/drainage/guided/guided_tiles.hpp"
#include "yonder/terrain/drainage/halving.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

Network::Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, const Guide* guide,
                 const TileArchive& archive, TerrainBudget budget)
    : seed_(seed), erosion_(world), sampleCrust_(std::move(sampleCrust)), margin_(budget.margin), tiles_(budget.tiles) {
    if (guide != nullptr) guided_ = std::make_unique<GuidedTiles>(erosion_, seed, *guide, archive, margin_);
}

Network::~Network() = default;

std::shared_ptr<const NetworkTile> Network::tile(NodeKey corner) const {
    return tiles_.recall(corner, patienceAt(corner.depth), [&] {
        auto made = std::make_shared<NetworkTile>();
        if (guided_ && corner.depth <= kReachDepth) {
            guided_->carve(corner, made->nodes);
        } else if (corner.depth == 0) {
            raiseTrunks(erosion_, findBasins(seed_, sampleCrust_, corner, margin_), corner, made->nodes);
        } else {
            refine(tile(NodeTile::parentOf(corner))->nodes, corner, {}, made->nodes);
        }
        if (corner.depth <= kReachDepth) made->reaches = TileReaches(erosion_, seed_, corner, made->nodes);
        return made;
    });
}

std::shared_ptr<const NetworkTile> Network::tileIfPopular(NodeKey corner) const {
    constexpr std::uint32_t kWindowsToATile = 24, kCount = 0xFF;
    if (auto known = tiles_.peek(corner)) return known;
    const std::uint64_t hash = corner.dice(corner.depth);
    std::atomic<std::uint32_t>& refusals = refusals_[(hash >> 32) % refusals_.size()];
    const std::uint32_t name = static_cast<std::uint32_t>(hash) & ~kCount, was = refusals;
    const std::uint32_t count = (was & ~kCount) == name ? (was & kCount) + 1 : 1;
    refusals = name | count % kWindowsToATile;
    return count < kWindowsToATile ? nullptr : tile(corner);
}

void Network::refine(const NodeTile& parent, NodeKey corner, NodeWindow window, NodeTile& tile) const {
    guided_ ? guided_->halveGuided(parent, corner, window, tile)
            : halve(erosion_, seed_, parent, corner, window, nullptr, tile);
}

}  // namespace yonder
