#pragma once

#include "yonder/base/heap_bytes.hpp"
#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/topography/dependency_digest.hpp"

namespace yonder::country {

/// Remembers work that read the land, with evidence of what it read, so that a later world need not do it again.
template <class Value>
class LandCache {
public:
    LandCache(const std::shared_ptr<CacheBudget>& budget, float priority) : entries_(budget, priority) {}

    /// `causes` must cover StageHashes::relief, and all that `make` goes by other than the land.
    template <class Make>
    [[nodiscard]] std::shared_ptr<const Value> recall(const Topography& land, Digest causes, Make make) const {
        if (const auto known = entries_.find(causes); known && DependencyDigest(known->evidence).holdsIn(land))
            return known->value;
        ReadSet trail;
        const Tracking tracking(&trail);
        std::shared_ptr<const Value> value = make();
        entries_.put(causes, std::make_shared<const Entry>(Entry{value, DependencyDigest(land, std::move(trail))}));
        return value;
    }

private:
    struct Entry {
        std::shared_ptr<const Value> value;
        DependencyDigest evidence;

        [[nodiscard]] std::size_t heapBytes() const { return sizeof(Value) + heapBytesOf(*value, evidence); }
    };
    LruCache<Digest, Entry> entries_;
};

}  // namespace yonder::country
