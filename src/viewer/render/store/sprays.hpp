#pragma once

#include <span>

#include "viewer/render/common/uniforms.hpp"
#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// Of the `most` waterfalls that look tallest from the eye. The least of them are faint, so that none comes at once.
SprayUniforms tallestSprays(std::span<const DrawnStack> stacks, const Pose& eye, int most);

}  // namespace yonder
