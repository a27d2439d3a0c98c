#include "yonder/base/cache_budget.hpp"

#include <algorithm>

namespace yonder {

void CacheBudget::join(const Cache& cache) {
    const std::lock_guard lock(mutex_);
    caches_.push_back(&cache);
}

void CacheBudget::leave(const Cache& cache) {
    const std::lock_guard lock(mutex_);
    std::erase(caches_, &cache);
}

void CacheBudget::enforce() {
    const std::size_t limit = valuesBeingMade_ > 0 ? std::max(limit_, kWorkingRoom) : limit_;
    if (used_ <= limit) return;
    const std::lock_guard lock(mutex_);
    if (used_ <= limit) return;  // Another thread has made room meanwhile.

    const Time start = now();
    std::vector<Usage> entries;
    for (const Cache* cache : caches_) cache->listEntries(start, entries);
    std::sort(entries.begin(), entries.end(), [](Usage a, Usage b) { return a.staleness < b.staleness; });

    // This has to look at every entry, so it frees an eighth of the budget at a time.
    std::size_t kept = 0;
    for (const Usage entry : entries) {
        kept += entry.bytes;
        if (kept <= limit - limit / 8 || entry.staleness == 0) continue;
        for (const Cache* cache : caches_) refund(cache->dropStale(start, entry.staleness));
        return;
    }
}

}  // namespace yonder
