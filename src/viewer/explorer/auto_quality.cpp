#include "viewer/explorer/auto_quality.hpp"

#include <algorithm>
#include <numeric>

namespace yonder {
namespace {

constexpr double kFirstWait = 2, kWaitAfterFailing = 30, kWaitGrowth = 4;
constexpr double kLate = 1.05;                     // A frame is late at this multiple of the display's frame time.
constexpr double kOnTime = 1.02, kHeadroom = 0.8;  // These are multiples of that time too.

/// Returns the mean of the frame lengths without the two longest, which a stall elsewhere may have caused.
double typicalLength(std::vector<double>& lengths) {
    std::sort(lengths.begin(), lengths.end());
    const auto kept = std::ssize(lengths) - 2;
    return std::accumulate(lengths.begin(), lengths.begin() + kept, 0.0) / static_cast<double>(kept);
}

}  // namespace

AutoQuality::AutoQuality(Quality quality) {
    waits_.fill(kFirstWait);
    std::size_t first = 0;
    while (kLadder[first].quality > quality) ++first;
    goTo(first);
}

void AutoQuality::goTo(std::size_t rung) {
    constexpr int kFramesToSettle = 4;  // The first frame compiles shaders, and the GPU's timings arrive late.
    rung_ = rung;
    toIgnore_ = kFramesToSettle;
    smoothFor_ = 0;
}

/// Steps down to a cheaper rung. The current rung is at least `load` times too slow.
void AutoQuality::goDown(double length, double load) {
    constexpr double kMuchCheaper = 0.3, kNoGain = 0.93;
    if (!descent_) descent_ = {rung_, length};
    const auto [from, before] = *descent_;
    if (rung().cost < kLadder[from].cost * kMuchCheaper && length > before * kNoGain && length < before / kNoGain) {
        leastLength_ = length;
        descent_.reset();
        return goTo(from);
    }
    waits_[rung_] = std::max(waits_[rung_] * kWaitGrowth, kWaitAfterFailing);
    std::size_t next = std::min(rung_ + 1, kLadder.size() - 1);
    while (next + 1 < kLadder.size() && kLadder[next].cost * load > rung().cost) ++next;
    goTo(next);
}

void AutoQuality::observe(const Frame& frame) {
    constexpr double kDecideEvery = 0.5;
    constexpr std::size_t kFewestFrames = 6;
    if (toIgnore_-- > 0) return;
    toIgnore_ = 0;
    lengths_.push_back(frame.length);
    const double watched = std::accumulate(lengths_.begin(), lengths_.end(), 0.0);
    if (watched < kDecideEvery || lengths_.size() < kFewestFrames) return;
    const double length = typicalLength(lengths_);
    lengths_.clear();

    if (length < leastLength_ * kHeadroom) leastLength_ = 0;
    const double budget = std::max(frame.ofDisplay, leastLength_);
    // A late frame may have spent up to one whole refresh in waiting for the display, so that is not counted as load.
    if (length > budget * kLate) return goDown(length, frame.onGpu.value_or(length - budget) / budget);
    descent_.reset();
    const bool hasRoom = length < budget * kOnTime && rung_ > 0 &&
                         frame.onGpu.value_or(0) * kLadder[rung_ - 1].cost < budget * kHeadroom * rung().cost;
    smoothFor_ = hasRoom ? smoothFor_ + watched : 0;
    if (hasRoom && smoothFor_ >= waits_[rung_ - 1]) goTo(rung_ - 1);
}

}  // namespace yonder
