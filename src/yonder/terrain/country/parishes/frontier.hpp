#pragma once

#include <algorithm>
#include <vector>

namespace yonder::country {

/// A bucket queue of the places that a cheapest-path search has yet to expand. Within a bucket, places are not sorted
/// by cost. That is harmless: a place that is later reached more cheaply is just expanded again.
class Frontier {
public:
    /// `width` is a bucket's range of costs, and should be about the cost of the cheapest step. A place that costs over
    /// 2^14 times that is never expanded.
    explicit Frontier(float width) : perCost_(1 / width) {}

    void add(float cost, int index) {
        constexpr float kMostBuckets = 1 << 14;
        if (cost * perCost_ >= kMostBuckets) return;
        const std::size_t bucket = std::max(static_cast<std::size_t>(cost * perCost_), first_);
        if (bucket >= heads_.size()) heads_.resize(2 * bucket + 1, -1);
        entries_.push_back({cost, index, heads_[bucket]});
        heads_[bucket] = static_cast<int>(entries_.size()) - 1;
    }

    /// Removes and returns a place from the cheapest bucket, or -1 if none is left. It skips entries whose cost no
    /// longer matches `costs`.
    int next(const std::vector<float>& costs) {
        for (; first_ < heads_.size(); ++first_) {
            while (heads_[first_] >= 0) {
                const Entry entry = entries_[heads_[first_]];
                heads_[first_] = entry.next;
                if (costs[entry.index] == entry.cost) return entry.index;
            }
        }
        return -1;
    }

private:
    struct Entry {
        float cost;
        int index, next;
    };

    float perCost_;
    std::size_t first_ = 0;
    std::vector<int> heads_;
    std::vector<Entry> entries_;
};

}  // namespace yonder::country
