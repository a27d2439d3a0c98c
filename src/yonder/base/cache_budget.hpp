#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <vector>

namespace yonder {

/// A limit on the memory that several caches use together. When they pass it, the entries that have gone unused for
/// longest are dropped, whichever cache they are in. Any number of threads may share one.
class CacheBudget {
public:
    /// Time is counted in the bytes that have been stored so far, so it stands still while nothing new is made.
    using Time = std::uint64_t;

    struct Usage {
        double staleness;  ///< The entry's time since its last use, divided by its priority.
        std::size_t bytes;
    };

    /// What the budget needs of a cache. LruCache implements it.
    class Cache {
    public:
        virtual void listEntries(Time now, std::vector<Usage>& entries) const = 0;

        /// Drops the entries that are at least that stale, and returns their size in bytes.
        virtual std::size_t dropStale(Time now, double staleness) const = 0;

    protected:
        ~Cache() = default;
    };

    /// Marks that a value is being made. One value may need hundreds of others, and each of those more, so dropping
    /// them too soon multiplies the work at every step. A small budget therefore grows to kWorkingRoom meanwhile.
    class Making {
    public:
        explicit Making(CacheBudget& budget) : budget_(budget) { ++budget_.valuesBeingMade_; }
        ~Making() { --budget_.valuesBeingMade_; }
        Making(const Making&) = delete;
        Making& operator=(const Making&) = delete;

    private:
        CacheBudget& budget_;
    };

    static constexpr std::size_t kWorkingRoom = 48 << 20;

    /// The newest entry is always kept, even if it is larger than `limit` bytes.
    explicit CacheBudget(std::size_t limit) : limit_(limit) {}

    [[nodiscard]] std::size_t limit() const { return limit_; }
    [[nodiscard]] std::size_t bytesUsed() const { return used_; }
    [[nodiscard]] Time now() const { return clock_.load(std::memory_order_relaxed); }

    void join(const Cache& cache);
    void leave(const Cache& cache);

    /// Counts a new entry, and returns the time at which it was stored.
    Time charge(std::size_t bytes) {
        used_ += bytes;
        return clock_ += bytes;
    }
    void refund(std::size_t bytes) { used_ -= bytes; }

    /// Drops entries if the limit is passed. The caller must hold no cache's lock.
    void enforce();

private:
    std::size_t limit_;
    std::atomic<std::size_t> used_ = 0;
    std::atomic<Time> clock_ = 0;
    std::atomic<int> valuesBeingMade_ = 0;
    std::mutex mutex_;
    std::vector<const Cache*> caches_;
};

}  // namespace yonder
