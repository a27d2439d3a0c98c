#pragma once

#include "yonder/terrain/country/parishes/profile.hpp"
#include "yonder/terrain/country/parishes/routing.hpp"

namespace yonder::country {

float halfWidthOf(WayKind kind, const WorldSettings& world);

/// Routes a way, gives it heights and bridges, and adds it to `ways`. The way is nowhere steeper than `roads.gradient`,
/// either along itself or across to any way that it comes close to. Returns false if there is no route, or if the way
/// would need too deep a cutting, or too high or long a bridge.
bool addWay(const ParishInputs& inputs, const DetailMap& map, WayKind kind, const Destination& destination, Ways& ways);

}  // namespace yonder::country
