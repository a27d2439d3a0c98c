#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

inline constexpr float kDeepestRiver = 12;

/// Given `valleys` and `height`, sets `waters`, and shapes beds and banks.
void pourWater(LandSamples& shape);

}  // namespace yonder
