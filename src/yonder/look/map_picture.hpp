#pragma once

#include "yonder/base/image.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

enum class MapStyle { Relief, Biomes, Basins };
inline constexpr std::array<std::string_view, 3> kMapStyleNames{"shaded relief", "biomes", "rivers and basins"};

/// The world from above, lit from the north-west, a pixel to each sample. It reads the columns that chunks of the
/// same scale are made from. Any thread may call it.
Image paintMap(const Terrain& terrain, const Grid<2>& grid, MapStyle style = MapStyle::Relief);

/// A biome's colour in MapStyle::Biomes.
Pixel biomeColour(Biome biome);

}  // namespace yonder
