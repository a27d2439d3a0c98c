#pragma once

#include "yonder/terrain/land/shape.hpp"

namespace yonder {

/// The two formulas that read the finished ground: says where the solid layer may move it, and lays the surface's
/// blocks. The columns are runs of `width` samples of `shape`, `stride` apart from `first`.
void applyGroundFormulas(const WorldSettings& world, const Shape& shape, std::size_t first, std::size_t width,
                         std::size_t stride, std::span<Column> columns);

}  // namespace yonder
