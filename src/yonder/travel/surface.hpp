#pragma once

#include <span>
#include <vector>

#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {

/// The true top of a column: where a stone dropped from the sky would come to rest, if there were no trees, houses or
/// bridges. That may be on an island, on a crag, at the bottom of a pit or under water.
struct Surface {
    int y;  ///< The height of the first block above the surface.
    Biome biome;
    int water = 0;  ///< The first block above the river or lake there, or else the sea.

    int bridge = 0;  ///< The first block above the bridge there, or 0 if there is none.

    /// The height that "~0" stands for: on the ground, the water or a bridge.
    [[nodiscard]] int standing() const { return std::max({y, water, bridge}); }
};

std::vector<Surface> surfacesAt(const ColumnSampler& land, std::span<const ColumnPos> places);

inline Surface surfaceAt(const Landscape& land, ColumnPos place) {
    return surfacesAt(land, {&place, 1})[0];
}

/// `across` by `across` places, spread evenly from `corner` over `size` blocks along X and Z, edges included.
std::vector<ColumnPos> placesOver(ColumnPos corner, ColumnPos size, int across);

}  // namespace yonder
