#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

namespace yonder {

/// Remembers the latest results of a pure function, for any number of threads. Forgetting changes nothing but time.
template <class Key, class Value>
class LruCache {
public:
    explicit LruCache(std::size_t capacity) : capacity_(capacity) {}

    /// What `make` returns, now or earlier. It runs with no lock held, so it may recall others, and no thread waits for
    /// another's work. A result is kept `patience` times as long as usual.
    template <class Make>
    std::shared_ptr<const Value> recall(const Key& key, std::uint64_t patience, Make make) const {
        if (auto known = peek(key, patience)) return known;
        std::shared_ptr<const Value> value = make();
        keep(key, value, patience);
        return value;
    }

    /// In place of whatever it had.
    void keep(const Key& key, std::shared_ptr<const Value> value, std::uint64_t patience = 1) const {
        const std::lock_guard lock(mutex_);
        entries_[key] = {std::move(value), ++clock_ + patience * capacity_};
        if (entries_.size() > capacity_) forgetTheStalest();
    }

    /// Null unless it is remembered.
    [[nodiscard]] std::shared_ptr<const Value> peek(const Key& key, std::uint64_t patience = 1) const {
        const std::lock_guard lock(mutex_);
        const auto known = entries_.find(key);
        if (known == entries_.end()) return nullptr;
        known->second.staleAt = ++clock_ + patience * capacity_;
        return known->second.value;
    }

    void forget() const {
        const std::lock_guard lock(mutex_);
        entries_.clear();
    }

    [[nodiscard]] std::size_t size() const {
        const std::lock_guard lock(mutex_);
        return entries_.size();
    }

private:
    struct Entry {
        std::shared_ptr<const Value> value;
        std::uint64_t staleAt;
    };

    /// An eighth at a time, since it must look at them all.
    void forgetTheStalest() const {
        std::vector<std::uint64_t> times;
        times.reserve(entries_.size());
        for (const auto& entry : entries_) times.push_back(entry.second.staleAt);
        const auto last = times.begin() + static_cast<std::ptrdiff_t>(capacity_ / 8);
        std::nth_element(times.begin(), last, times.end());
        std::erase_if(entries_, [&](const auto& entry) { return entry.second.staleAt <= *last; });
    }

    std::size_t capacity_;
    mutable std::mutex mutex_;
    mutable std::map<Key, Entry> entries_;
    mutable std::uint64_t clock_ = 0;
};

}  // namespace yonder
