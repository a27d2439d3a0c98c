#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

/// The side of the squares that it is best to ask about, and how far from its square a place can be.
struct SettledSquares {
    int side, overlap;
};
SettledSquares settledSquares(const Landscape& land);

/// The villages, towns or bridges that belong to an area. Areas that tile the map give each place exactly once. Hamlets
/// and towns count as villages too.
std::vector<BlockPos> settledPlacesOf(const Landscape& land, Landmark what, const Area& area);

/// Where to mark settlements on a map. It is far quicker than `settledPlacesOf`, and only roughly right.
std::vector<ColumnPos> settlementsToMark(const Landscape& land, const Area& area);

}  // namespace yonder
