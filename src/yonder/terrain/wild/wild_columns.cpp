#include "yonder/terrain/wild/wild_columns.hpp"

#include "yonder/terrain/biomes/biomes.hpp"
#include "yonder/terrain/biomes/cover.hpp"
#include "yonder/terrain/biomes/ground_formulas.hpp"
#include "yonder/terrain/biomes/woods.hpp"
#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/wild/islands.hpp"
#include "yonder/terrain/wild/shores.hpp"

namespace yonder {
namespace {

constexpr float kThinSoil = 6;  // On a higher crag than this, the top block lies on bare rock.

/// Says where the 3D passes may cut the ground: cliffs on the high parts of the hills, and cave mouths on dry land.
void markCliffsAndOpenings(const WorldSettings& world, LandSamples& samples) {
    constexpr Ramp kOnHilltops{0.05F, 0.2F}, kClearOfTheSea{6, 16};
    constexpr float kHighestNoise = 0.42F;  // The caves layer seldom passes this.
    constexpr float kOutOfReach = 2;        // The caves layer never passes this.
    constexpr float kEdgeSharpness = 12;
    const float edge =
        world.caves.depth > 0 && world.caves.openings > 0 ? kHighestNoise - world.caves.openings : kOutOfReach;
    samples.opening = samples.sample(samples.layers.caves);
    samples.each([&, edge](std::size_t i) {
        samples.opening[i] = saturate((samples.opening[i] - edge) * kEdgeSharpness) * kClearOfTheSea(samples.height[i]);
    });
    if (!samples.crag.empty())
        samples.each([&](std::size_t i) { samples.opening[i] *= saturate(1 - samples.crag[i] * 0.2F); });
    samples.cliffs.resize(samples.size());
    if (world.cliffs.amplitude == 0) return;
    if (samples.hills.empty()) samples.hills = samples.sample(samples.layers.hills);
    samples.each([&](std::size_t i) { samples.cliffs[i] = kOnHilltops(samples.hills[i]) * world.cliffs.amplitude; });
}

void layIsland(const LandSamples& samples, Stencil stencil, float lapse, std::size_t i, Column& column) {
    const std::vector<float>& top = samples.islandTop;
    column.island = {top[i], (top[i + stencil.east] - top[i]) / stencil.step,
                     (top[i + stencil.south] - top[i]) / stencil.step,
                     temperatureAt(top[i], samples.temperature[i], lapse)};
    chooseCover(column, column.island);
    column.underside = samples.underside[i];
}

Water waterAt(const LandSamples& samples, std::size_t i) {
    const Waters& waters = samples.waters;
    const bool stands = waters.standing[i] > 0;
    return {.level = waters.standing[i],
            .cover = stands ? 1.0F : 0.0F,
            .gradient = std::max(waters.gradient[i], 0.0F),
            .shore = waters.shore[i],
            .meadow = waters.meadow[i],
            .basin = samples.valleys.basin[i],
            .stands = stands,
            .isLake = waters.gradient[i] < 0};
}

/// Gives the few columns that are in or beside a river its level and flow.
void noteRivers(const Waters& waters, Stencil stencil, std::span<Column> columns) {
    for (const Waters::Wet& wet : waters.rivers) {
        const std::size_t along = wet.index - stencil.first;
        if (wet.index < stencil.first || wet.index >= stencil.end || along % stencil.stride >= stencil.width) continue;
        Water& water = columns[along / stencil.stride * stencil.width + along % stencil.stride].water;
        std::tie(water.level, water.cover, water.flowX, water.flowZ) =
            std::tie(wet.level, wet.cover, wet.flowX, wet.flowZ);
    }
}

/// Works out what depends on a column's neighbours: its slope, its cliffs, and its height beside water.
LandSurfaces makeSurfaces(const WorldSettings& world, LandSamples& samples, Stencil stencil) {
    static constexpr Ramp kSteepSquared{Column::kLeastCliffSlopeSquared, 2.2F}, kAboveTheShore{0, 30};
    const std::vector<float> none(samples.size());
    LandSurfaces surfaces{samples.height, none, none, none, none, std::vector<Cover>(samples.size())};
    if (samples.hasValleys()) containWater(samples, stencil, surfaces);
    wideLoop(stencil.first, stencil.end, [&, stencil, lapse = world.temperature.lapse](std::size_t i) {
        const float height = samples.height[i];
        const float slopeX = surfaces.slopeX[i] = (samples.height[i + stencil.east] - height) / stencil.step;
        const float slopeZ = surfaces.slopeZ[i] = (samples.height[i + stencil.south] - height) / stencil.step;
        surfaces.temperature[i] = temperatureAt(height, samples.temperature[i], lapse);
        surfaces.cliffs[i] =
            samples.cliffs[i] * kSteepSquared(slopeX * slopeX + slopeZ * slopeZ) * kAboveTheShore(height);
    });
    return surfaces;
}

}  // namespace

LandSamples sampleWildLand(const Topography& land, const Places& places, int level, SampleCache cache) {
    LandSamples samples = land.sample(places, level, cache);
    for (auto* optional : {&samples.uncut, &samples.mesa, &samples.swamp}) optional->resize(samples.size());
    drawGrowth(land.sketch(), samples);
    markCliffsAndOpenings(land.settings(), samples);
    addIslands(land.settings().islands, samples);
    return samples;
}

std::vector<Column> makeColumns(const WorldSettings& world, LandSamples& samples, Stencil stencil) {
    LandSurfaces surfaces = makeSurfaces(world, samples, stencil);
    coverGround(world, samples, stencil, surfaces);

    const std::vector<Column> blank(1);  // On the heap, so that the compiler does not turn the copy back into a clear.
    std::vector<Column> columns;
    columns.reserve((stencil.end - stencil.first + stencil.stride - 1) / stencil.stride * stencil.width);
    stencil.eachColumn([&](std::size_t i, std::size_t /*column*/) {
        // GCC clears a struct of this size with a slow string instruction, and copies one with quick vector moves.
        Column& column = columns.emplace_back(blank[0]);
        column.ground = {surfaces.height[i], surfaces.slopeX[i], surfaces.slopeZ[i], surfaces.temperature[i]};
        column.ground.setCover(surfaces.cover[i]);
        column.moisture = samples.moisture[i];
        column.detail = samples.detail[i];
        column.mesa = samples.mesa[i];
        column.swamp = samples.swamp[i];
        column.cliffs = surfaces.cliffs[i];
        column.crag = samples.crag.empty() ? 0 : samples.crag[i];
        if (column.crag > kThinSoil) column.ground.soil = Block::Air;
        column.opening = samples.opening[i];
        column.inland = samples.uncut[i] > LandSamples::kDryLand;
        column.cleared = !samples.growth.empty() && samples.growth[i] < -0.5F;
        if (!surfaces.woods.empty())
            std::tie(column.woods, column.stand) = std::tie(surfaces.woods[i], surfaces.stand[i]);
        if (samples.hasValleys()) column.water = waterAt(samples, i);
        if (samples.hasIsland(i)) layIsland(samples, stencil, world.temperature.lapse, i, column);
    });
    noteRivers(samples.waters, stencil, columns);
    applyGroundFormulas(world, samples, stencil, columns);
    return columns;
}

}  // namespace yonder
