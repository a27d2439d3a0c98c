#pragma once

#include "yonder/terrain/country/parishes/detail_map.hpp"
#include "yonder/terrain/country/parishes/ways.hpp"

namespace yonder::country {

/// The sixteen steps from a node, in order round it.
inline constexpr int kWays = 16;
inline constexpr std::array<int, kWays> kNodesEast{1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1, 0, 1, 1, 2};
inline constexpr std::array<int, kWays> kNodesSouth{0, 1, 1, 2, 1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1};

/// Where a new way is to end.
struct Destination {
    Point at;
    float height = 0;
    Point inward{};          ///< If it is a gate: the way that it must leave by. Its height is then fixed too.
    bool isLanding = false;  ///< Its height is then the most that it may have.

    [[nodiscard]] bool isGate() const { return dot(inward, inward) > 0; }
};

struct Route {
    Junction start;
    std::vector<Point> line;  ///< From there to the destination, smoothed, and kStride apart.
};

/// The cheapest way to a destination from any of `ways`. It stops as soon as it comes near one, so it neither crosses
/// them nor runs beside them.
std::optional<Route> findRoute(const DetailMap& map, const Ways& ways, const Destination& destination, float gradient);

}  // namespace yonder::country
