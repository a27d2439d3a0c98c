#include "viewer/explorer/fly_camera.hpp"

#include <algorithm>
#include <cmath>

namespace yonder {

void FlyCamera::turn(Pose& pose, const Steering& steering) {
    if (steering.turnRight != 0) pose.yaw = std::remainder(pose.yaw + steering.turnRight, 360);
    pose.pitch = std::clamp(pose.pitch + steering.turnUp, -90.0, 90.0);
}

void FlyCamera::fly(Pose& pose, const Steering& steering, double seconds) {
    speed = std::clamp(speed * std::pow(1.25, steering.wheel), kSlowest, kFastest);
    turn(pose, steering);
    if (!steering.isPushing()) return;

    const auto [right, up, forward] = steering.push;
    const double stride = speed * (steering.boost ? kBoost : 1) * std::min(seconds, kLongestStep) /
                          std::max(std::hypot(right, up, forward), 1.0);
    const Vector3 ahead = pose.forward();
    const Vector3 aside = Pose{.block = {}, .yaw = pose.yaw + 90}.forward();
    pose.move({(ahead[0] * forward + aside[0] * right) * stride, (ahead[1] * forward + up) * stride,
               (ahead[2] * forward + aside[2] * right) * stride});
}

}  // namespace yonder
