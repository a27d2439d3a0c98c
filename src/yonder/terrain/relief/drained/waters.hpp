#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

inline constexpr float kDeepestRiver = 12;

/// Sets the samples' `waters` from their `valleys` and `height`, and shapes river beds and banks.
void addWater(LandSamples& samples);

}  // namespace yonder
