#pragma once

#include "yonder/terrain/country/parishes/detail_map.hpp"
#include "yonder/terrain/country/parishes/ways.hpp"

namespace yonder::country {

/// The sixteen directions of a step from a node, in order around it.
inline constexpr int kWays = 16;
inline constexpr std::array<int, kWays> kNodesEast{1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1, 0, 1, 1, 2};
inline constexpr std::array<int, kWays> kNodesSouth{0, 1, 1, 2, 1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1};

/// Where a new way is to end.
struct Destination {
    Point at;
    float height = 0;
    Point inward{};          ///< At a gate, the direction from the gate into the parish. The height is then fixed too.
    bool isLanding = false;  ///< If this is true, `height` is the most that the way's end may have.

    [[nodiscard]] bool isGate() const { return dot(inward, inward) > 0; }
};

struct Route {
    Junction start;
    std::vector<Point> line;  ///< Smoothed points from the start to the destination, kStride apart.
};

/// The cheapest route to a destination from any of `ways`. The search runs from the destination and stops as soon as it
/// comes near a way, so the route neither crosses the ways nor runs beside them.
std::optional<Route> findRoute(const DetailMap& map, const Ways& ways, const Destination& destination, float gradient);

}  // namespace yonder::country
