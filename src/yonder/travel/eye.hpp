#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// An eye is kept this many blocks from the ground along each axis. Nothing nearer may be clipped away.
inline constexpr double kEyeClearance = 0.125;

/// How a camera sits among the blocks.
struct EyePlace {
    bool inRock = false;
    /// How many blocks the eye is under the ground, ignoring caves, less what cliffs may take off the ground.
    float depth = -1000;
    float waterLevel = 0;  ///< The level of the river or lake that the eye is in or over, or else of the sea.
    float around = 0;      ///< The mean height of the land around; see MeanHeight.
    float shelter = 0;     ///< 1 under the canopy of a forest, and 0 in the open.

    bool operator==(const EyePlace&) const = default;
};

EyePlace eyePlaceAt(const Landscape& land, const Pose& pose);

/// `pose`, moved within its block just enough to be clear of the ground. A camera on a floor or in the plane of a wall,
/// as one at whole coordinates often is, would see through it.
Pose clearOfWalls(const Landscape& land, Pose pose);

}  // namespace yonder
