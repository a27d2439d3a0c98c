#pragma once

#include "yonder/terrain/relief/shape.hpp"

namespace yonder {

/// Sets `cover` for the ground of drained land, which also answers to its gullies, cliffs and water.
void coverValleys(const WorldSettings& world, const Shape& shape, Stencil stencil, Decks& decks);

}  // namespace yonder
