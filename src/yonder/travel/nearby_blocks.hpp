#pragma once

#include <deque>
#include <memory>

#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// The true blocks around one place, trees and houses included, for one thread. It keeps the last few chunks.
class NearbyBlocks {
public:
    explicit NearbyBlocks(std::shared_ptr<const Terrain> terrain) : terrain_(std::move(terrain)) {}

    [[nodiscard]] Block at(BlockPos place) {
        constexpr std::size_t kKept = 12;  // A body at a corner touches eight chunks.
        const ChunkKey key = ChunkKey::containing(place);
        auto known =
            std::find_if(chunks_.begin(), chunks_.end(), [&](const auto& entry) { return entry.first == key; });
        if (known == chunks_.end()) {
            if (chunks_.size() == kKept) chunks_.pop_back();
            chunks_.emplace_front(key, terrain_->generate(key));
            known = chunks_.begin();
        }
        const BlockPos origin = key.origin();
        return known->second.at(static_cast<int>(place.x - origin.x), static_cast<int>(place.y - origin.y),
                                static_cast<int>(place.z - origin.z));
    }

    [[nodiscard]] const Landscape& land() const { return terrain_->land(); }

private:
    std::shared_ptr<const Terrain> terrain_;
    std::deque<std::pair<ChunkKey, Chunk>> chunks_;
};

}  // namespace yonder
