#include "yonder/terrain/drainage/network.hpp"

#include "yonder/terrain/drainage/halving.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

Network::Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust,
                 std::unique_ptr<const TileMaker> guided, int margin, const std::shared_ptr<CacheBudget>& budget)
    : seed_(seed),
      erosion_(world),
      sampleCrust_(std::move(sampleCrust)),
      margin_(margin),
      guided_(std::move(guided)),
      tiles_(budget) {}

std::shared_ptr<const NetworkTile> Network::tile(NodeKey corner) const {
    const auto make = [&] {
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
    };
    return tiles_.getOrMake(corner, make, cachePriorityAt(corner.depth));
}

std::shared_ptr<const NetworkTile> Network::tileIfPopular(NodeKey corner) const {
    constexpr std::uint32_t kWindowsToATile = 24, kCount = 0xFF;
    if (auto known = tiles_.find(corner)) return known;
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
