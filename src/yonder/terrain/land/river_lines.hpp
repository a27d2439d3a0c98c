#pragma once

#include "yonder/terrain/land/drained_relief.hpp"

namespace yonder {

/// Raises `widths`, which has a value for each sample, to that of any river whose middle runs through the square around
/// that sample. The squares of one river touch. Rivers that are much shorter than a square are left out.
void traceRivers(const DrainedRelief& drainage, const Grid<2>& grid, int level, std::span<float> widths);

}  // namespace yonder
