#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

inline constexpr double kUnderTheClouds = 2050, kOverTheClouds = 3000;

/// A camera in the air to the south of an area that sees all of it, or as much as a view can hold. It stays
/// under `ceiling`, and out of the clouds, unless it would then see too little.
Pose overlook(const Landscape& land, const Area& area, double ceiling = 1e9);

}  // namespace yonder
