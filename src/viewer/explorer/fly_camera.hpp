#pragma once

#include "yonder/travel/pose.hpp"

namespace yonder {

/// What the pilot asks for in one frame.
struct Steering {
    Vector3 push{};  ///< Right, up and forward, each -1 to 1.
    bool boost = false;
    double turnRight = 0;  ///< In degrees.
    double turnUp = 0;
    double wheel = 0;  ///< Notches: each is a quarter faster.

    [[nodiscard]] bool isPushing() const { return push != Vector3{}; }
};

struct FlyCamera {
    static constexpr double kSlowest = 1;
    static constexpr double kFastest = 20000;
    static constexpr double kBoost = 8;
    static constexpr double kLongestStep = 0.25;  ///< Seconds. A stall must not throw the camera across the map.

    double speed = 80;  ///< Blocks a second.

    static void turn(Pose& pose, const Steering& steering);
    void fly(Pose& pose, const Steering& steering, double seconds);
};

}  // namespace yonder
