#include "viewer/explorer/autopilot.hpp"

#include <cmath>

namespace yonder {

void Autopilot::fly(Pose& pose, const Landscape& land, double speed, double seconds) {
    constexpr double kCruise = 70;
    constexpr double kLeastClearance = 28;  // Above the tallest tree.
    constexpr double kClimb = 0.45;         // The gradient that it plans to climb at.
    constexpr int kProbes = 24;
    constexpr double kProbeSpacing = 40;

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
    const std::vector<Column> columns = land.columns(probes);
    const auto ground = [&](int i) { return std::max<double>(columns[i].upper().height + columns[i].cliffs, 0); };
    double wanted = 0;
    for (int i = 0; i < kProbes; ++i) wanted = std::max(wanted, ground(i) + kCruise - i * kProbeSpacing * kClimb);

    const double ease = 1 - std::exp(-stride / 120);
    const double gap = wanted - pose.altitude();
    pose.move({0, std::max(gap * ease, ground(0) + kLeastClearance - pose.altitude()), 0});
    pose.pitch += (std::clamp(gap * 0.2, -14.0, 14.0) - 7 - pose.pitch) * ease;
}

}  // namespace yonder
