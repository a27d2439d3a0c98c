#pragma once

#include <vector>

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// Flies by itself, and climbs for the ground ahead. It keeps to its route while that lasts, and then steers by 1D
/// gradient noise of the distance flown.
class Autopilot {
public:
    Autopilot() = default;

    /// With a route from `start` down the river that it drains to. Throws InputError if there is no such river.
    Autopilot(const Landscape& land, ColumnPos start);

    /// Likewise along the nearest road, the way that the camera faces. It flies lower.
    [[nodiscard]] static Autopilot alongRoad(const Landscape& land, const Pose& start);
    [[nodiscard]] bool followsRoad() const { return followsRoad_; }

    void fly(Pose& pose, const Landscape& land, double speed, double seconds);

    [[nodiscard]] bool hasRoute() const { return flown_ / kRouteSpacing + 1 < static_cast<double>(route_.size()); }

private:
    static constexpr double kRouteSpacing = 12;

    /// Each moves the camera over the map, and returns the places that it will pass next, kRouteSpacing apart.
    std::vector<ColumnPos> wander(Pose& pose, const Landscape& land, double stride) const;
    std::vector<ColumnPos> keepToRoute(Pose& pose, double stride) const;

    void planRoute(std::span<const ColumnPos> course);

    bool followsRoad_ = false;
    double flown_ = 0;
    ColumnPos start_;
    std::vector<std::array<double, 2>> route_;  ///< In blocks east and south of `start_`.
};

}  // namespace yonder
