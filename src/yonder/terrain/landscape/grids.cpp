#include "yonder/terrain/landscape/grids.hpp"

#include <numeric>

#include "yonder/terrain/country/groundwork/groundwork.hpp"
#include "yonder/terrain/drainage/river_lines.hpp"
#include "yonder/terrain/wild/islands.hpp"
#include "yonder/terrain/wild/shores.hpp"
#include "yonder/terrain/wild/wild_columns.hpp"

namespace yonder {
namespace {

std::vector<ColumnPos> placesOf(const Grid<2>& grid, std::span<const std::size_t> indices) {
    std::vector<ColumnPos> places;
    places.reserve(indices.size());
    for (const std::size_t i : indices) places.push_back(placeInGrid(grid, i));
    return places;
}

/// Gives the samples at `indices`, which are beside water, the heights that `containWater` would. Only those samples
/// need their neighbours.
void settleShores(const ColumnSampler& land, const Grid<2>& grid, std::span<const std::size_t> indices,
                  LandSamples& samples) {
    const std::vector<Column> whole = land.columns(placesOf(grid, indices));
    for (std::size_t k = 0; k < whole.size(); ++k) samples.height[indices[k]] = whole[k].ground.height;
}

}  // namespace

std::vector<Column> sampleColumns(const Landscape& land, const Grid<2>& grid) {
    if (grid.step == 1) return land.columns(grid, 0);
    std::vector<std::size_t> all(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    std::iota(all.begin(), all.end(), 0);
    return sampleColumns(land, grid, all);
}

std::vector<Column> sampleColumns(const Landscape& land, const Grid<2>& grid, std::span<const std::size_t> indices) {
    // At a step of 1, a whole grid costs less than sampling a tenth of its places one by one.
    if (grid.step == 1 && indices.size() * 10 > static_cast<std::size_t>(grid.size[0]) * grid.size[1]) {
        std::vector<Column> all = land.columns(grid, 0);
        for (std::size_t k = 0; k < indices.size(); ++k) all[k] = all[indices[k]];
        all.resize(indices.size());
        return all;
    }
    const std::vector<ColumnPos> places = placesOf(grid, indices);
    if (grid.step <= kWidestBuiltStep) return land.columns(places);
    return grid.step <= kWidestPaintedStep ? country::FarmedLand(land).columns(places) : land.wild().columns(places);
}

Surfaces sampleSurfaces(const Landscape& land, const Grid<2>& grid) {
    LandSamples samples = sampleWildLand(land.topography(), grid, 0);
    const std::vector<std::size_t> shores = samplesMeetingWater(samples);
    if (land.country() != nullptr && grid.step <= kWidestBuiltStep) {
        country::workHeights(*land.country(), samples);
        settleShores(land, grid, shores, samples);
    } else {
        settleShores(land.wild(), grid, shores, samples);
    }

    std::vector<float> water = std::move(samples.waters.standing);
    water.resize(samples.size());
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (samples.hasIsland(i) && holdsABlock(samples.underside[i], samples.islandTop[i]))
            samples.height[i] = std::max(samples.height[i], samples.islandTop[i]);
        water[i] = std::max(water[i], samples.height[i]);
    }
    return {{std::move(samples.height), std::move(water)}, std::move(samples.opening), std::move(samples.cliffs)};
}

std::vector<Biome> sampleBiomes(const Landscape& land, const Grid<2>& grid) {
    std::vector<Biome> all;
    for (const Column& column : sampleColumns(land, grid)) all.push_back(column.upper().biome);
    return all;
}

std::vector<float> sampleRiverWidths(const Landscape& land, const Grid<2>& grid) {
    std::vector<float> widths(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    if (land.rivers() == nullptr) return widths;
    // A river that is narrower than the step slips between the samples, so its middle is traced as a line.
    if (grid.step > 1) traceRivers(*land.rivers(), grid, levelForStep(grid.step), widths);
    if (static_cast<float>(grid.step) > Erosion::kWidestHalfWidth) return widths;
    const LandSamples samples = sampleWildLand(land.topography(), grid, 0);
    for (const Waters::Wet& wet : samples.waters.rivers) {
        if (wet.cover > 0) widths[wet.index] = std::max(widths[wet.index], 2 * samples.valleys.halfWidth[wet.index]);
    }
    return widths;
}

HeightRange heightRangeOf(const Landscape& land) {
    const WorldSettings& world = land.settings();
    HeightRange range = land.topography().relief().range();
    // Only dry land is carved, and no cave lies below its floor.
    const float maxDisplacement = world.cliffs.amplitude + world.solid.amplitude;
    const float deepestCave = std::max(range.low - world.caves.depth, Column::kCaveFloor - 1);
    range = {std::min({range.low, std::max(range.low, 0.0F) - maxDisplacement, deepestCave}),
             range.high + maxDisplacement};
    if (world.islands.thickness > 0) range.high = std::max(range.high, highestIsland(world.islands));
    return {std::floor(range.low), std::ceil(range.high)};
}

}  // namespace yonder
