#pragma once

#include "yonder/terrain/country/drawn/corridor.hpp"

namespace yonder::country {

// What a drawn road may do, in blocks.
inline constexpr float kDeepestCutting = 12;  ///< Any deeper, it is a tunnel.
inline constexpr float kHighestViaduct = 70;
inline constexpr int kLongestCrossing = 600;  ///< Of a lake or the sea.

/// Where a road is to start or end.
struct Terminus {
    Point at;
    float snap;  ///< A road that is there already will do, if it comes so near.
};

struct Waymark {
    Point at;
    float height;
    bool isOnARoad;  ///< That is there already. Between two such, nothing need be built.
};

/// The cheapest way through a corridor that is nowhere steeper than `gradient`. It is empty if there is none.
std::vector<Waymark> searchRoad(const Corridor& corridor, Terminus from, Terminus to, float gradient);

}  // namespace yonder::country
