#pragma once

#include <array>
#include <vector>

#include "yonder/exports/export.hpp"
#include "yonder/terrain/world/terrain.hpp"

// Pictures to paint a heightmap with. A value depends on its place and the grid's step alone, so tiles join exactly.
namespace yonder {

/// What a value of 1 stands for in each mask.
inline constexpr double kWaterMaskScale = 1.0 / 16, kFlowMaskScale = 1.0 / 256;  // In blocks.
inline constexpr double kSlopeMaskScale = 90.0 / UINT16_MAX;                     // In degrees.

/// Throws InputError for a step at which roads or fields are not laid out. `roadMask` and `fieldMask` throw it too.
void requireMaskStep(Mask mask, std::int64_t step);

/// The depth of the water. Any water at all gives at least 1.
std::vector<std::uint16_t> waterMask(const Terrain& terrain, const Grid<2>& grid);

/// The width of the river, which grows with the water that it carries.
std::vector<std::uint16_t> flowMask(const Terrain& terrain, const Grid<2>& grid);

/// The slope of the heightmap, measured between the pixels on either side.
std::vector<std::uint16_t> slopeMask(const Terrain& terrain, const Grid<2>& grid);

std::vector<std::uint8_t> treeMask(const Terrain& terrain, const Grid<2>& grid);
std::vector<Biome> biomeMask(const Terrain& terrain, const Grid<2>& grid);

/// 255 on a road or a path, and wherever the middle of a road runs through the pixel.
std::vector<std::uint8_t> roadMask(const Terrain& terrain, const Grid<2>& grid);

/// The numbers are in exports, and never change.
enum class FieldKind : std::uint8_t { None, Pasture, Orchard, Wheat, Hay, Crops, Furrows, Hedge };
inline constexpr std::array<std::string_view, 8> kFieldNames{"none", "pasture", "orchard", "wheat",
                                                             "hay",  "crops",   "furrows", "hedge"};

std::vector<FieldKind> fieldMask(const Terrain& terrain, const Grid<2>& grid);

/// Weights that sum to 255.
using SplatWeights = std::array<std::uint8_t, 4>;
inline constexpr std::array<std::string_view, 4> kSplatChannels{"grass", "rock", "sand", "snow"};

/// Each pixel is blended with its eight neighbours.
std::vector<SplatWeights> splatMask(const Terrain& terrain, const Grid<2>& grid);

}  // namespace yonder
