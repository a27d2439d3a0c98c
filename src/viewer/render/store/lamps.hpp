#pragma once

#include <span>
#include <vector>

#include "viewer/render/common/uniforms.hpp"
#include "yonder/stream/stream_types.hpp"

namespace yonder {

inline constexpr float kLampReach = 15;  ///< In blocks.

/// A window or a vein of crystal, as a point of light in front of its faces.
struct Lamp {
    glm::vec3 place;  ///< Relative to the origin of the stack's chunk 0.
    Block block;
};

/// The lamps of a stack. Only a stack that is close to the eye has any.
std::vector<Lamp> findLamps(const BuiltStack& stack);

/// The `most` lamps that are nearest to the eye. The furthest of them are dimmed, so that none comes on suddenly.
/// `night` lights the windows, and `underground` the crystals.
LampUniforms nearestLamps(const BlockTable& blocks, std::span<const DrawnStack> stacks, const Pose& eye, int most,
                          float night, float underground);

}  // namespace yonder
