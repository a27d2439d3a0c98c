#pragma once

#include "yonder/terrain/country/drawn/corridor.hpp"

namespace yonder::country {

// The limits on a drawn road, in blocks.
inline constexpr float kDeepestCutting = 12;  ///< A road that is any deeper goes into a tunnel.
inline constexpr float kHighestViaduct = 70;
inline constexpr int kLongestCrossing = 600;  ///< The longest bridge over a lake or the sea.

/// Where a road is to start or end.
struct Terminus {
    Point at;
    float snap;  ///< The road may end on an existing road instead, if one comes this near.
};

struct Waymark {
    Point at;
    float height;
    bool isOnARoad;  ///< The mark is on an existing road. Nothing need be built between two such marks.
};

/// The cheapest way through a corridor that is nowhere steeper than `gradient`. It is empty if there is none.
std::vector<Waymark> searchRoad(const Corridor& corridor, Terminus from, Terminus to, float gradient);

}  // namespace yonder::country
