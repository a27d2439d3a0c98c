#pragma once

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/topography/dependency_digest.hpp"

namespace yonder::country {

/// Remembers work that read the land, with evidence of what it read, so that a later world need not do it again.
template <class Value>
class LandCache {
public:
    explicit LandCache(std::size_t capacity) : entries_(capacity) {}

    /// `causes` must cover StageHashes::relief, and all that `make` goes by other than the land.
    template <class Make>
    [[nodiscard]] std::shared_ptr<const Value> recall(const Landscape& land, Digest causes, Make make) const {
        if (const auto known = entries_.peek(causes); known && DependencyDigest(known->evidence).holdsIn(land))
            return known->value;
        ReadSet trail;
        const Tracking tracking(&trail);
        std::shared_ptr<const Value> value = make();
        entries_.keep(causes, std::make_shared<const Entry>(Entry{value, DependencyDigest(land, std::move(trail))}));
        return value;
    }

private:
    struct Entry {
        std::shared_ptr<const Value> value;
        DependencyDigest evidence;
    };
    LruCache<Digest, Entry> entries_;
};

}  // namespace yonder::country
