#pragma once

#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

// What a sketch does to columns. Drained land takes its shape from LandGuide instead, and only its plants from here.
namespace yonder {

/// Changes `height`, and what goes with it, in land made of noise. A river is a channel at sea level, as they all are
/// there.
void drawRelief(const WorldSettings& world, const Sketch& sketch, LandSamples& shape);

/// What the heights of such land may then be.
HeightRange drawnRange(const WorldSettings& world, HeightRange undrawn);

}  // namespace yonder
