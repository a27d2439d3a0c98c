#pragma once

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/topography/dependency_digest.hpp"

namespace yonder {

/// Which worlds ask a LandCache for its results.
enum class CacheScope {
    OneWorld,
    /// Also those with the same StageHashes::relief. A result is made again if a stroke has changed its land.
    LaterWorldsToo,
};

/// The cache for any result that is worked out from the land. It keeps each result with the places that were read for
/// it, and adds those to the ReadSet of whoever asks. So a caller depends on the same land whether or not the result
/// was cached. Any number of threads may share one.
template <class Key, class Value>
class LandCache {
public:
    LandCache(const std::shared_ptr<CacheBudget>& budget, CacheScope scope, float priority)
        : scope_(scope), entries_(budget, priority) {}

    /// `make(land)` returns the value. It must read the land only through its argument, and `key` must identify
    /// everything else that the value depends on.
    template <class Make>
    [[nodiscard]] std::shared_ptr<const Value> getOrMake(const Topography& land, const Key& key, Make make) const {
        std::shared_ptr<const Entry> entry = entries_.find(key);
        if (!entry || !entry->holdsIn(land)) {
            entry = entries_.makeAndPut(key, [&] {
                ReadSet reads;
                Value value = make(land.recordingTo(&reads));
                return std::make_shared<const Entry>(
                    scope_ == CacheScope::OneWorld
                        ? Entry{std::move(value), std::move(reads), {}}
                        : Entry{std::move(value), {}, DependencyDigest(land, std::move(reads))});
            });
        }
        if (land.reads() != nullptr) land.reads()->add(entry->digest ? entry->digest->reads() : entry->reads);
        return {entry, &entry->value};
    }

private:
    struct Entry {
        Value value;
        ReadSet reads;  ///< Used with CacheScope::OneWorld.
        /// Used instead of `reads` with CacheScope::LaterWorldsToo. It takes time to work out.
        std::optional<DependencyDigest> digest;

        [[nodiscard]] bool holdsIn(const Topography& land) const {
            return !digest || DependencyDigest(*digest).holdsIn(land);
        }
        [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(value, reads, digest); }
    };

    CacheScope scope_;
    LruCache<Key, Entry> entries_;
};

}  // namespace yonder
