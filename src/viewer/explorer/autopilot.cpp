#include "viewer/explorer/autopilot.hpp"

#include <cmath>

#include "yonder/travel/surface.hpp"

namespace yonder {

void Autopilot::fly(Pose& pose, const Landscape& land, double speed, double seconds) {
    constexpr double kCruise = 70;
    constexpr double kLeastClearance = 28;  // Above the tallest tree.
    constexpr double kClimb = 0.45;         // The gradient that it plans to climb at.
    constexpr int kProbes = 96;
    constexpr double kProbeSpacing = 12;

    const double stride = speed * seconds;
    flown_ += stride;
    const Noise rudder(seedFor(land.settings(), "autopilot"), {.octaves = 2, .wavelength = 1400});
    pose.yaw = std::remainder(pose.yaw + rudder.at<1>({std::llround(flown_)}) * stride * 0.2, 360);
    const Vector3 ahead = Pose{.block = {}, .yaw = pose.yaw}.forward();
    pose.move({ahead[0] * stride, 0, ahead[2] * stride});

    std::vector<ColumnPos> probes(kProbes);
    for (int i = 0; i < kProbes; ++i) {
        probes[i] = {pose.block.x + std::llround(ahead[0] * i * kProbeSpacing),
                     pose.block.z + std::llround(ahead[2] * i * kProbeSpacing)};
    }
    const std::vector<Surface> ground = surfacesAt(land, probes);
    double wanted = 0;
    double needed = ground[0].standing() + kLeastClearance - pose.altitude();  // To clear all that is ahead in time.
    for (int i = 0; i < kProbes; ++i) {
        const double away = i * kProbeSpacing;
        wanted = std::max(wanted, ground[i].standing() + kCruise - away * kClimb);
        const double shortfall = ground[i].standing() + kLeastClearance - pose.altitude();
        if (shortfall > 0)
            needed = std::max(needed, shortfall * stride / std::max(away - kProbeSpacing, stride + 1e-9));
    }

    const double ease = 1 - std::exp(-stride / 120);
    const double gap = wanted - pose.altitude();
    pose.rise(std::max(gap * ease, needed));
    pose.pitch += (std::clamp(gap * 0.2, -14.0, 14.0) - 7 - pose.pitch) * ease;
}

}  // namespace yonder
