#pragma once

#include <glm/glm.hpp>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// Puts in `seen` those of a TerrainStore's `stacks` that lie in the direction of a view and are not wholly behind
/// nearer land, each with its `hiddenBelow`. They must be in the order of a LodTree.
void findUnhidden(std::span<const DrawnStack> stacks, const Pose& eye, const glm::mat4& toClip,
                  std::vector<DrawnStack>& seen);

}  // namespace yonder
