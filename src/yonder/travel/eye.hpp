#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// An eye is kept this many blocks from the ground along each axis. Nothing nearer may be clipped away.
inline constexpr double kEyeClearance = 0.125;

/// How a camera sits among the blocks.
struct EyePlace {
    bool inRock = false;
    float depth = -1000;   ///< In blocks under the ground as it is before caves, less what cliffs may take off that.
    float waterLevel = 0;  ///< Of the river or lake that it is in or over, or else of the sea.
    float around = 0;      ///< See MeanHeight.
    float shelter = 0;     ///< 1 under the canopy of a forest, and 0 in the open.

    bool operator==(const EyePlace&) const = default;
};

EyePlace eyePlaceAt(const Landscape& land, const Pose& pose);

/// `pose`, moved within its block by as little as keeps it clear of the ground. A camera on a floor or in the plane of
/// a wall, as one at whole coordinates often is, would see through it.
Pose clearOfWalls(const Landscape& land, Pose pose);

}  // namespace yonder
