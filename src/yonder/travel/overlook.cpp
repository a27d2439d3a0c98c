#include "yonder/travel/overlook.hpp"

#include <cmath>
#include <numbers>

#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/outlook.hpp"

namespace yonder {

Pose overlook(const Landscape& land, const Area& area, double ceiling) {
    constexpr double kSmallest = 400, kLargest = 14'000, kBack = 0.72, kUp = 0.36;
    constexpr double kDegrees = 180 / std::numbers::pi;
    const double across =
        std::clamp(std::max(blocksBetween(area.min.x, area.max.x) * 0.8, blocksBetween(area.min.z, area.max.z)),
                   kSmallest, kLargest);
    Pose pose{{area.middle().x, 0, area.middle().z}, {}, 0, 0};
    pose.move({0, 0, std::round(across * kBack)});
    // The height is measured from the mean of a few places in the area, so that a plateau is seen as a coast would be.
    constexpr int kSamples = 9;
    const Grid<2> grid = gridAround(area.middle(), kSamples / 2, static_cast<std::int64_t>(across / kSamples));
    double mean = 0;
    for (const float height : sampleHeights(land, grid, HeightLayer::Water)) mean += height / (kSamples * kSamples);
    if (mean + across * kUp < kOverTheClouds) ceiling = std::min(ceiling, kUnderTheClouds);
    const double above = std::max(std::min(across * kUp, ceiling - mean), across * kUp / 3);
    pose.rise(std::round(mean + above));
    pose.pitch = -std::round(std::atan2(above, across * kBack) * kDegrees);
    return raisedToSee(land, pose);
}

}  // namespace yonder
