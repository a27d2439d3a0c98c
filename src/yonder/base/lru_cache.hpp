#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "yonder/base/cache_budget.hpp"
#include "yonder/base/heap_bytes.hpp"

namespace yonder {

/// Keeps the most recently used results of a pure function, within a budget in bytes that it may share with other
/// caches. Dropping a result costs only the time to make it again. Any number of threads may share one.
template <class Key, class Value>
class LruCache final : CacheBudget::Cache {
public:
    /// An unused entry of `priority` 4 is kept four times as long as one of priority 1.
    explicit LruCache(std::shared_ptr<CacheBudget> budget, float priority = 1)
        : budget_(std::move(budget)), priority_(priority) {
        budget_->join(*this);
    }
    ~LruCache() {
        budget_->leave(*this);
        for (const auto& [key, entry] : entries_) budget_->refund(entry.bytes);
    }
    LruCache(const LruCache&) = delete;
    LruCache& operator=(const LruCache&) = delete;

    /// The cached value, or else what `make` returns, which is then cached. `make` runs with no lock held, so it may
    /// use other caches, and no thread waits for another's work. `boost` multiplies the priority of this one entry.
    template <class Make>
    std::shared_ptr<const Value> getOrMake(const Key& key, Make make, float boost = 1) const {
        if (auto known = find(key)) return known;
        return makeAndPut(key, make, boost);
    }

    /// Caches and returns what `make` returns, in place of any value that the key had.
    template <class Make>
    std::shared_ptr<const Value> makeAndPut(const Key& key, Make make, float boost = 1) const {
        std::shared_ptr<const Value> value;
        {
            const CacheBudget::Making making(*budget_);
            value = make();
        }
        put(key, value, boost);
        return value;
    }

    /// Null if the key is not cached.
    [[nodiscard]] std::shared_ptr<const Value> find(const Key& key) const {
        const std::lock_guard lock(mutex_);
        const auto known = entries_.find(key);
        if (known == entries_.end()) return nullptr;
        known->second.lastUsed = budget_->now();
        return known->second.value;
    }

    /// Replaces any value that the key had.
    void put(const Key& key, std::shared_ptr<const Value> value, float boost = 1) const {
        constexpr std::size_t kBookkeeping =
            64 + sizeof(Key) + sizeof(Entry);  // The map's node and the pointer's count.
        const std::size_t bytes = kBookkeeping + sizeof(Value) + heapBytesOf(*value);
        {
            const std::lock_guard lock(mutex_);
            Entry& entry = entries_[key];
            budget_->refund(entry.bytes);
            entry = {std::move(value), bytes, budget_->charge(bytes), priority_ * boost};
        }
        budget_->enforce();
    }

private:
    struct Entry {
        std::shared_ptr<const Value> value;
        std::size_t bytes = 0;
        CacheBudget::Time lastUsed = 0;
        float priority = 1;

        [[nodiscard]] double stalenessAt(CacheBudget::Time now) const {
            return now > lastUsed ? static_cast<double>(now - lastUsed) / priority : 0;
        }
    };

    void listEntries(CacheBudget::Time now, std::vector<CacheBudget::Usage>& all) const override {
        const std::lock_guard lock(mutex_);
        for (const auto& [key, entry] : entries_) all.push_back({entry.stalenessAt(now), entry.bytes});
    }

    std::size_t dropStale(CacheBudget::Time now, double staleness) const override {
        const std::lock_guard lock(mutex_);
        std::size_t freed = 0;
        std::erase_if(entries_, [&](const auto& item) {
            const bool isStale = item.second.stalenessAt(now) >= staleness;
            freed += isStale ? item.second.bytes : 0;
            return isStale;
        });
        return freed;
    }

    std::shared_ptr<CacheBudget> budget_;
    float priority_;
    mutable std::mutex mutex_;
    mutable std::map<Key, Entry> entries_;
};

}  // namespace yonder
