#include "viewer/explorer/fly_camera.hpp"

#include <algorithm>
#include <cmath>

#include "yonder/travel/glide.hpp"

namespace yonder {

void FlyCamera::turn(Pose& pose, const Steering& steering) {
    if (steering.turnRight != 0) pose.yaw = std::remainder(pose.yaw + steering.turnRight, 360);
    pose.pitch = std::clamp(pose.pitch + steering.turnUp, -90.0, 90.0);
}

void FlyCamera::fly(const Landscape& land, Pose& pose, const Steering& steering, double seconds) {
    speed = std::clamp(speed * std::pow(1.25, steering.wheel), kSlowest, kFastest);
    turn(pose, steering);
    if (!steering.isPushing()) return;

    const auto [right, up, forward] = steering.push;
    const double stride = speed * (steering.boost ? kBoost : 1) * std::min(seconds, kLongestStep) /
                          std::max(std::hypot(right, up, forward), 1.0);
    const Vector3 ahead = pose.forward();
    const Vector3 aside = pose.ahead(90);
    const Vector3 way{(ahead[0] * forward + aside[0] * right) * stride, (ahead[1] * forward + up) * stride,
                      (ahead[2] * forward + aside[2] * right) * stride};
    throughRock ? pose.move(way) : glide(land, pose, way);
}

}  // namespace yonder
