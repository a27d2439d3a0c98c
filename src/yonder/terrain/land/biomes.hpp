#pragma once

#include "yonder/terrain/land/column.hpp"

namespace yonder {

/// Sets a deck's biome, top block and soil from its climate, height and slope.
void chooseCover(const Column& column, Deck& deck);

}  // namespace yonder
