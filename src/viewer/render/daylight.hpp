#pragma once

#include "viewer/render/uniforms.hpp"
#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// Sets the sun, the moon and the colours of the sky. The sun rises in the east at 6 and sets in the west at 18.
void lightFrame(double hour, FrameUniforms& frame);

/// 1 in the open, falling to 0 well under the ground.
float daylightAt(const Landscape& land, const Pose& pose);

}  // namespace yonder
