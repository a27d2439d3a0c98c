#pragma once

#include "yonder/terrain/generator.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

// Functions that sample a landscape on a grid, for exports and other programs. Each value is exact, at level 0, however
// far apart the places of the grid are. Roads are left out if the step is over kWidestBuiltStep, and fields if it is
// over kWidestPaintedStep.
namespace yonder {

/// Ground is the upper surface. Water is the top of the water where that is higher.
enum class HeightLayer { Ground, Water };
inline constexpr std::array<std::string_view, 2> kHeightLayerNames{"ground", "water"};

/// The heights of a grid before cliffs and caves, and where those may cut into them.
struct Surfaces : Heights {
    std::vector<float> opening, cliffs;  ///< As in LandSamples.

    [[nodiscard]] std::vector<float>& layer(HeightLayer which) { return which == HeightLayer::Ground ? ground : water; }
};

/// The columns at all the places of a grid. Past a step of 1 this takes several times as long as `land.columns`.
std::vector<Column> sampleColumns(const Landscape& land, const Grid<2>& grid);

/// The columns at only some places of a grid. `indices` must be in rising order.
std::vector<Column> sampleColumns(const Landscape& land, const Grid<2>& grid, std::span<const std::size_t> indices);

/// Samples only the heights, which is far quicker than making columns. `rockHeights` adds cliffs, the solid layer and
/// caves.
Surfaces sampleSurfaces(const Landscape& land, const Grid<2>& grid);

inline std::vector<float> sampleHeights(const Landscape& land, const Grid<2>& grid,
                                        HeightLayer layer = HeightLayer::Ground) {
    return std::move(sampleSurfaces(land, grid).layer(layer));
}

/// The biome of the upper surface at each place.
std::vector<Biome> sampleBiomes(const Landscape& land, const Grid<2>& grid);

/// How wide the river is that runs through each square of a grid, or 0.
std::vector<float> sampleRiverWidths(const Landscape& land, const Grid<2>& grid);

/// Heights that the top of the rock cannot pass, anywhere in a world.
HeightRange heightRangeOf(const Landscape& land);

}  // namespace yonder
