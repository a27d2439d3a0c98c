#pragma once

#include <algorithm>
#include <chrono>
#include <vector>

#include "yonder/travel/pose.hpp"

// What the benchmarks share.
namespace yonder {

inline constexpr int kFlightFrameRate = 60;
inline constexpr std::chrono::microseconds kFlightFrame{16667};

/// The wall-clock time that `action` takes.
template <class Action>
double millisecondsOf(const Action& action) {
    const auto start = std::chrono::steady_clock::now();
    action();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

inline double percentile(std::vector<double> values, std::size_t percent) {
    std::sort(values.begin(), values.end());
    return values[(values.size() - 1) * percent / 100];
}

/// Moves a pose by `blocks` along its line of sight, leaving out the vertical part of that move.
inline void flyLevel(Pose& pose, double blocks) {
    pose.move({pose.forward()[0] * blocks, 0, pose.forward()[2] * blocks});
}

}  // namespace yonder
