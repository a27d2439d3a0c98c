#pragma once

#include "viewer/render/uniforms.hpp"

namespace yonder {

/// Sets the sun, the moon and the colours of the sky. The sun rises in the east at 6 and sets in the west at 18.
void lightFrame(double hour, FrameUniforms& frame);

}  // namespace yonder
