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
    // The eighth unused for longest go. A coarse tile is seldom read but dear to replace, so it ages more slowly.
    std::vector<std::pair<std::uint64_t, NodeKey>> ages;
    ages.reserve(tiles_.size());
    for (const auto& [key, entry] : tiles_)
        ages.emplace_back((uses_ - entry.lastUse) << std::min(key.depth, kReachDepth), key);
    const auto kept = ages.begin() + static_cast<std::ptrdiff_t>(budget_.tiles / 8 + 1);
    std::nth_element(ages.begin(), kept, ages.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    std::for_each(ages.begin(), kept, [&](const auto& entry) { tiles_.erase(entry.second); });
}

}  // namespace yonder
