#pragma once

#include <functional>
#include <queue>

#include "yonder/base/shaping.hpp"

namespace yonder::country {

/// The places that a search for cheapest paths has yet to go on from. Ties go by index, on every system.
class Frontier {
public:
    /// Requires a cost that is not negative, whose bits then sort as it does.
    void add(float cost, int index) {
        waiting_.push(std::uint64_t{bitsOf(cost)} << 32 | static_cast<std::uint32_t>(index));
    }

    /// The cheapest whose cost is still that in `costs`, or -1.
    int next(const std::vector<float>& costs) {
        while (!waiting_.empty()) {
            const std::uint64_t entry = waiting_.top();
            waiting_.pop();
            if (const auto index = static_cast<int>(entry & UINT32_MAX); bitsOf(costs[index]) == entry >> 32)
                return index;
        }
        return -1;
    }

private:
    std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>> waiting_;
};

}  // namespace yonder::country
