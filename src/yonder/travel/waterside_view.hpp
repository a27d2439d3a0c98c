#pragma once

#include <optional>

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// A view near the origin across a lake or the sea, to the highest mountains that can be found. Returns nothing if the
/// land is not drained, or there is no water to look across.
std::optional<Pose> watersideView(const Landscape& land);

}  // namespace yonder
