#pragma once

#include <algorithm>
#include <vector>

namespace yonder::country {

/// The places that a search for cheapest paths has yet to go on from, in buckets of cost. Within one they are in no
/// order of cost, which is harmless: a place that is then come to more cheaply is just gone on from again.
class Frontier {
public:
    /// `width` is about the cost of the cheapest step. What costs over 2^14 times that is never gone on from.
    explicit Frontier(float width) : perCost_(1 / width) {}

    void add(float cost, int index) {
        constexpr float kMostBuckets = 1 << 14;
        if (cost * perCost_ >= kMostBuckets) return;
        const std::size_t bucket = std::max(static_cast<std::size_t>(cost * perCost_), first_);
        if (bucket >= heads_.size()) heads_.resize(2 * bucket + 1, -1);
        entries_.push_back({cost, index, heads_[bucket]});
        heads_[bucket] = static_cast<int>(entries_.size()) - 1;
    }

    /// One of the cheapest whose cost is still that in `costs`, or -1.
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
