#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// A place above land near the origin, looking at the best scenery that a coarse survey finds.
Pose openingView(const Landscape& land);

}  // namespace yonder
