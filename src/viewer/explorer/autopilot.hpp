#pragma once

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// Flies by itself: it climbs for the ground ahead, and steers by 1D gradient noise of the distance flown.
class Autopilot {
public:
    void fly(Pose& pose, const Landscape& land, double speed, double seconds);

private:
    double flown_ = 0;
};

}  // namespace yonder
