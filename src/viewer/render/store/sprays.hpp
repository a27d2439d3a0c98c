#pragma once

#include <span>

#include "viewer/render/common/uniforms.hpp"
#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// The spray of the `most` waterfalls that look tallest from the eye. The smallest of them are faint, so that none
/// appears suddenly.
SprayUniforms tallestSprays(std::span<const DrawnStack> stacks, const Pose& eye, int most);

}  // namespace yonder
