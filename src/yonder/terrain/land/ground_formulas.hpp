#pragma once

#include "yonder/terrain/land/shape.hpp"

namespace yonder {

/// The two formulas that read the finished ground: says where the solid layer may move it, and lays the surface's
/// blocks.
void applyGroundFormulas(const WorldSettings& world, const Shape& shape, Cross cross, std::span<Column> columns);

}  // namespace yonder
