#pragma once

#include <gtest/gtest.h>

#include <numbers>

#include "yonder/travel/walker.hpp"

namespace yonder {

/// It only ever pushes forward.
inline testing::AssertionResult walks(const std::shared_ptr<const Terrain>& terrain, std::span<const BlockPos> path) {
    constexpr int kPatience = 200;
    Pose eye{path[0], {0.5, 0, 0.5}};
    eye.rise(Walker::kEyeHeight);
    Walker walker(terrain, eye);
    for (const BlockPos next : path) {
        for (int steps = 0;; ++steps) {
            const Vector3 to = eye.to(next);
            const double east = to[0] + 0.5, south = to[2] + 0.5;
            if (std::hypot(east, south) < 0.15) break;
            eye.yaw = std::atan2(east, -south) * 180 / std::numbers::pi;
            walker.walk(eye, {0, 0, 1}, false, 1.0 / 30);
            if (steps == kPatience || walker.isSwimming() || std::abs(to[1] + Walker::kEyeHeight) > 3.5)
                return testing::AssertionFailure()
                       << "seed " << terrain->settings().seed << ": stopped short of " << formatPlace({next});
        }
    }
    return testing::AssertionSuccess();
}

}  // namespace yonder
