#pragma once

#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {

/// A course along the nearest road. It goes on from parish to parish, for up to `mostParishes`, and ends at a
/// settlement; or it follows a drawn road to its end. It starts in the direction that is nearer to `ahead`, which is
/// given as (east, south). It is empty if there is no road within about two kilometres.
std::vector<BlockPos> roadCourse(const Landscape& land, ColumnPos from, std::array<double, 2> ahead, int mostParishes);

}  // namespace yonder
