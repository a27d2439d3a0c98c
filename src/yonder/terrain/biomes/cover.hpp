#pragma once

#include "yonder/terrain/relief/shape.hpp"

namespace yonder {

/// The way in to this folder. Given the heights, slopes and temperatures of `decks`, it chooses their biomes, their top
/// blocks and their woods.
void coverGround(const WorldSettings& world, Shape& shape, Stencil stencil, Decks& decks);

}  // namespace yonder
