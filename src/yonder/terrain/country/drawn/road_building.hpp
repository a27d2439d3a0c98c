#pragma once

#include <variant>

#include "yonder/terrain/country/drawn/road_search.hpp"

namespace yonder::country {

/// Turns the marks of one new stretch into a way: it rounds the corners, fits the heights to the true ground and to the
/// roads that it meets, and makes its bridges and tunnels. If that cannot be done, it returns the place where it
/// failed.
std::variant<Way, Point> buildWay(const Topography& land, const Corridor& corridor, const Surroundings& around,
                                  std::span<const Waymark> marks);

}  // namespace yonder::country
