#pragma once

#include <glm/glm.hpp>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// Puts in `seen` those `stacks` of a TerrainStore that lie in the direction of a view and are not wholly behind nearer
/// land, and sets the `hiddenBelow` of each. The stacks must be in the order in which a LodTree lists them.
void findUnhidden(std::span<const DrawnStack> stacks, const Pose& eye, const glm::mat4& toClip,
                  std::vector<DrawnStack>& seen);

}  // namespace yonder
