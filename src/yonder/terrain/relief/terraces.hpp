#pragma once

#include "yonder/base/shaping.hpp"

namespace yonder {

/// Steps a height into terraces, with wide treads and steep risers.
constexpr float terraced(float height, float step) {
    constexpr Ramp kRiser{0.52F, 0.72F};
    constexpr float kSharpness = 0.72F;
    const float steps = height / step;
    const auto whole = static_cast<float>(floorToInt(steps));
    return (whole + mix(steps - whole, kRiser(steps - whole), kSharpness)) * step;
}

/// The most that `terraced` lowers a height, as a share of the step.
inline constexpr float kDeepestTerraceCut = 0.38F;

}  // namespace yonder
