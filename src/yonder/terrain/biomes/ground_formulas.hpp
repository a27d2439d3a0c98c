#pragma once

#include "yonder/terrain/relief/land_samples.hpp"

namespace yonder {

/// Applies the two formulas that read the finished ground. `solid` marks the columns that the solid layer may move, and
/// `surface` chooses the top blocks.
void applyGroundFormulas(const WorldSettings& world, const LandSamples& samples, Stencil stencil,
                         std::span<Column> columns);

}  // namespace yonder
