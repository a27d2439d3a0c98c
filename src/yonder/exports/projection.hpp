#pragma once

#include <string>

#include "yonder/terrain/coordinates.hpp"

namespace yonder {

/// Returns the coordinate system, as well-known text, in which a GIS should read an export whose first block is
/// `corner`. Its coordinates are metres east and north of that block's north-west corner.
///
/// A GIS needs a place on Earth, so the world's origin lies at 0 degrees north and east. The world repeats there every
/// 2^21 blocks, since a projection is of no use much further out. Regions of one world then lie beside each other.
std::string coordinateSystemAt(ColumnPos corner);

}  // namespace yonder
