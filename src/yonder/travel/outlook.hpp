#pragma once

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/pose.hpp"

// Keeping a camera from facing a hillside. It is only ever raised, so it stays over the place that the user chose.
namespace yonder {

/// A camera that sees this many blocks has a view.
inline constexpr double kGoodSight = 300;

/// `pose`, raised until it is above the trees and most of the middle of its picture reaches `sight` blocks,
/// which may be at most kGoodSight.
Pose raisedToSee(const Landscape& land, Pose pose, double sight = kGoodSight);

/// Where a camera belongs once `before` has become `after`. With the same seed it stays, even on the ground or in a
/// cave, unless the edit has buried it or taken half of its sight. With a new seed it must have a view.
Pose afterEdit(const Landscape& before, const Landscape& after, const Pose& pose);

}  // namespace yonder
