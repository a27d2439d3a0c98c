#pragma once

#include <vector>

#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {

/// Places about `stride` blocks apart down the middle of the river that `from` drains to, as far as the sea or a
/// terminal lake. There are none if the land is not drained, no rain falls on it, or `from` is out at sea.
std::vector<ColumnPos> riverCourse(const Landscape& land, ColumnPos from, float stride);

}  // namespace yonder
