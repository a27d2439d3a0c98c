#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// The two formulas that read the finished ground: says where the solid layer may move it, and lays the surface's
/// blocks.
void applyGroundFormulas(const WorldSettings& world, const LandSamples& shape, Stencil stencil,
                         std::span<Column> columns);

}  // namespace yonder
