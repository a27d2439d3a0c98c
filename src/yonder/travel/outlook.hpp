#pragma once

#include <optional>
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

// These functions keep a camera from facing a hillside. A camera that the user has placed is only ever raised.
namespace yonder {

/// A camera that sees this many blocks has a view.
inline constexpr double kGoodSight = 300;

/// `pose`, raised until it is above the trees and most of the middle of its picture reaches `sight` blocks,
/// which may be at most kGoodSight.
Pose raisedToSee(const Landscape& land, Pose pose, double sight = kGoodSight);

/// Where a camera belongs once the world `before` has become `after`. With the same seed it stays, even on the ground
/// or in a cave, unless the edit has buried it or halved how far it sees. With a new seed it is raised until it has a
/// view.
Pose afterEdit(const Landscape& before, const Landscape& after, const Pose& pose);

/// A camera that faces `target` from as low as the ground and the woods let it be seen, as near to `yaw` as that
/// allows.
Pose lookingAt(const Landscape& land, BlockPos target, double yaw);

/// `pose`, turned so that a block is in the middle of its picture.
Pose turnedTo(Pose pose, BlockPos target);

/// What a camera is looking at: the dry land nearest to the middle of its picture, or else water. Nothing if it sees
/// only sky within `distance` blocks.
std::optional<ColumnPos> placeInSight(const Landscape& land, const Pose& pose, double distance);

/// Whether there is no land for two kilometres in front of a camera.
bool facesOpenSea(const Landscape& land, const Pose& pose);

}  // namespace yonder
