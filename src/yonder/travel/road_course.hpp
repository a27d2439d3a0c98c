#pragma once

#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {

/// Along the nearest road and on from parish to parish, for up to `mostParishes`, ending at a settlement, or along
/// a drawn road to its end. It starts the way that is nearer to `ahead`, which is east and south. It is empty if there
/// is no road within about two kilometres.
std::vector<BlockPos> roadCourse(const Landscape& land, ColumnPos from, std::array<double, 2> ahead, int mostParishes);

}  // namespace yonder
