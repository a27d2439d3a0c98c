#pragma once

#include <optional>

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// In drained land, a view near the origin across a lake or the sea, to the highest mountains that it can find. Nothing
/// if there is no water to look across.
std::optional<Pose> watersideView(const DrainedRelief& drainage, const Landscape& land);

}  // namespace yonder
