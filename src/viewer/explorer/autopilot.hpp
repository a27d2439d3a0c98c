#pragma once

#include <vector>

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// Flies the camera by itself, and climbs to clear the ground ahead. It follows its route while that lasts, and then
/// steers by 1D gradient noise of the distance flown.
class Autopilot {
public:
    Autopilot() = default;

    /// Plans a route down the river that `start` drains to. Throws InputError if there is no such river.
    Autopilot(const Landscape& land, ColumnPos start);

    /// Plans a lower route along the nearest road, in the direction that the camera faces. Throws InputError if there
    /// is no road.
    [[nodiscard]] static Autopilot alongRoad(const Landscape& land, const Pose& start);
    [[nodiscard]] bool followsRoad() const { return followsRoad_; }

    void fly(Pose& pose, const Landscape& land, double speed, double seconds);

    [[nodiscard]] bool hasRoute() const { return flown_ / kRouteSpacing + 1 < static_cast<double>(route_.size()); }

private:
    static constexpr double kRouteSpacing = 12;

    /// Each of these two moves the camera horizontally, and returns the places that it will pass next, kRouteSpacing
    /// apart.
    std::vector<ColumnPos> wander(Pose& pose, const Landscape& land, double stride) const;
    std::vector<ColumnPos> keepToRoute(Pose& pose, double stride) const;

    void planRoute(std::span<const ColumnPos> course);

    bool followsRoad_ = false;
    double flown_ = 0;
    ColumnPos start_;
    std::vector<std::array<double, 2>> route_;  ///< In blocks east and south of `start_`.
};

}  // namespace yonder
