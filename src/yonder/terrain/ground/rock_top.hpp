#pragma once

#include <vector>

#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

// Heights as the blocks have them: the top of the rock once cliffs, the solid layer and the mouths of caves have had
// their say. A ColumnProbe gives that for one column. These give it for many, unrounded, and drill only the few that
// need it.

namespace yonder {

/// `sampleSurfaces`, with that top for the ground.
Surfaces rockHeights(const Landscape& land, const Grid<2>& grid);

/// `land.columns`, with that top for each ground's height, and slopes to match.
std::vector<Column> rockColumns(const ColumnSampler& land, const Grid<2>& grid, int level);

}  // namespace yonder
