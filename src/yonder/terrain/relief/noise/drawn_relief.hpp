#pragma once

#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

// How a sketch changes land that is made of noise. Drained land follows a sketch through LandGuide instead.
namespace yonder {

/// Changes the samples' `height`, and the values that go with it. A drawn river is a channel at sea level, like every
/// river in land that is made of noise.
void drawRelief(const WorldSettings& world, const Sketch& sketch, LandSamples& samples);

/// The range of heights that such land may have once it is drawn on.
HeightRange drawnRange(const WorldSettings& world, HeightRange undrawn);

}  // namespace yonder
