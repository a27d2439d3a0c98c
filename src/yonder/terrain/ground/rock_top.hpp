#pragma once

#include <vector>

#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

// Heights that match the blocks: the top of the rock after cliffs, the solid layer and cave mouths have changed it. A
// ColumnProbe gives that for one column. These functions give it for many, unrounded, and probe only the few columns
// that need it.

namespace yonder {

/// Like `sampleSurfaces`, with the top of the rock as the ground.
Surfaces rockHeights(const Landscape& land, const Grid<2>& grid);

/// Like `land.columns`, with the top of the rock as each ground's height, and slopes to match.
std::vector<Column> rockColumns(const ColumnSampler& land, const Grid<2>& grid, int level);

}  // namespace yonder
