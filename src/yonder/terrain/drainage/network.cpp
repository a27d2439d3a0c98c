#include "yonder/terrain/drainage/network.hpp"

#include "yonder/terrain/drainage/halving.hpp"
#include "yonder/terrain/drainage/trunks.hpp"

namespace yonder {

Network::Network(std::uint64_t seed, const WorldSettings& world, CrustSampler sampleCrust, NetworkBudget budget)
    : seed_(seed), erosion_(world), sampleCrust_(std::move(sampleCrust)), budget_(budget) {}

std::shared_ptr<const NodeTile> Network::tile(NodeKey corner) const {
    if (auto known = recall(corner)) return known;
    auto made = std::make_shared<NodeTile>();
    if (corner.depth == 0) {
        raiseTrunks(erosion_, findBasins(seed_, sampleCrust_, corner, budget_.margin), corner, *made);
    } else {
        const auto parent = tile(NodeTile::cornerOf({corner.u >> 1, corner.v >> 1, corner.depth - 1}));
        halve(erosion_, seed_, *parent, corner, *made);
    }
    remember(corner, made);
    return made;
}

std::size_t Network::tilesRemembered() const {
    const std::lock_guard lock(mutex_);
    return tiles_.size();
}

std::shared_ptr<const NodeTile> Network::recall(NodeKey corner) const {
    const std::lock_guard lock(mutex_);
    const auto found = tiles_.find(corner);
    if (found == tiles_.end()) return nullptr;
    found->second.lastUse = ++uses_;
    return found->second.tile;
}

void Network::remember(NodeKey corner, const std::shared_ptr<const NodeTile>& tile) const {
    const std::lock_guard lock(mutex_);
    tiles_[corner] = {tile, ++uses_};
    if (tiles_.size() <= budget_.tiles) return;
    // The one unused for longest goes. A coarse tile is seldom read but dear to replace, so it ages more slowly.
    const auto age = [&](const auto& entry) { return (uses_ - entry.second.lastUse) << (entry.first.depth + 1) / 2; };
    tiles_.erase(
        std::max_element(tiles_.begin(), tiles_.end(), [&](const auto& a, const auto& b) { return age(a) < age(b); }));
}

}  // namespace yonder
