#pragma once

#include "yonder/terrain/land/shape.hpp"

namespace yonder {

/// As `chooseCover`, for the ground of drained land, which also answers to its gullies, cliffs and water.
void coverValley(const Shape& shape, Cross cross, float step, Column& column);

}  // namespace yonder
