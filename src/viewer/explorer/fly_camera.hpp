#pragma once

#include "viewer/platform/steering.hpp"

namespace yonder {

struct FlyCamera {
    static constexpr double kSlowest = 1;
    static constexpr double kFastest = 20000;
    static constexpr double kBoost = 8;
    /// The most seconds that one frame counts for, so that a stall cannot throw the camera across the map.
    static constexpr double kLongestStep = 0.25;

    double speed = 80;  ///< Blocks a second.
    bool throughRock = false;

    static void turn(Pose& pose, const Steering& steering);
    void fly(const Landscape& land, Pose& pose, const Steering& steering, double seconds);
};

}  // namespace yonder
