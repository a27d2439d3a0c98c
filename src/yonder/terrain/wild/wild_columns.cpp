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
void markCliffsAndOpenings(const WorldSettings& world, LandSamples& shape) {
    constexpr Ramp kOnHilltops{0.05F, 0.2F}, kClearOfTheSea{6, 16};
    constexpr float kHighestNoise = 0.42F;  // The caves layer seldom passes this,
    constexpr float kOutOfReach = 2;        // and never this.
    constexpr float kEdgeSharpness = 12;
    const float edge =
        world.caves.depth > 0 && world.caves.openings > 0 ? kHighestNoise - world.caves.openings : kOutOfReach;
    shape.opening = shape.sample(shape.layers.caves);
    shape.each([&, edge](std::size_t i) {
        shape.opening[i] = saturate((shape.opening[i] - edge) * kEdgeSharpness) * kClearOfTheSea(shape.height[i]);
    });
    if (!shape.crag.empty()) shape.each([&](std::size_t i) { shape.opening[i] *= saturate(1 - shape.crag[i] * 0.2F); });
    shape.cliffs.resize(shape.size());
    if (world.cliffs.amplitude == 0) return;
    if (shape.hills.empty()) shape.hills = shape.sample(shape.layers.hills);
    shape.each([&](std::size_t i) { shape.cliffs[i] = kOnHilltops(shape.hills[i]) * world.cliffs.amplitude; });
}

void layIsland(const LandSamples& shape, Stencil stencil, float lapse, std::size_t i, Column& column) {
    const std::vector<float>& top = shape.islandTop;
    column.island = {top[i], (top[i + stencil.east] - top[i]) / stencil.step,
                     (top[i + stencil.south] - top[i]) / stencil.step,
                     temperatureAt(top[i], shape.temperature[i], lapse)};
    chooseCover(column, column.island);
    column.underside = shape.underside[i];
}

Water waterAt(const LandSamples& shape, std::size_t i) {
    const Waters& waters = shape.waters;
    const bool stands = waters.standing[i] > 0;
    return {.level = waters.standing[i],
            .cover = stands ? 1.0F : 0.0F,
            .gradient = std::max(waters.gradient[i], 0.0F),
            .shore = waters.shore[i],
            .meadow = waters.meadow[i],
            .basin = shape.valleys.basin[i],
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
LandSurfaces layDecks(const WorldSettings& world, LandSamples& shape, Stencil stencil) {
    static constexpr Ramp kSteepSquared{Column::kLeastCliffSlopeSquared, 2.2F}, kAboveTheShore{0, 30};
    const std::vector<float> none(shape.size());
    LandSurfaces decks{shape.height, none, none, none, none, std::vector<Cover>(shape.size())};
    if (shape.hasValleys()) containWater(shape, stencil, decks);
    wideLoop(stencil.first, stencil.end, [&, stencil, lapse = world.temperature.lapse](std::size_t i) {
        const float height = shape.height[i];
        const float slopeX = decks.slopeX[i] = (shape.height[i + stencil.east] - height) / stencil.step;
        const float slopeZ = decks.slopeZ[i] = (shape.height[i + stencil.south] - height) / stencil.step;
        decks.temperature[i] = temperatureAt(height, shape.temperature[i], lapse);
        decks.cliffs[i] = shape.cliffs[i] * kSteepSquared(slopeX * slopeX + slopeZ * slopeZ) * kAboveTheShore(height);
    });
    return decks;
}

}  // namespace

LandSamples sampleWildShape(const Topography& land, const Places& places, int level, SampleCache tape) {
    LandSamples shape = land.sample(places, level, tape);
    for (auto* optional : {&shape.uncut, &shape.mesa, &shape.swamp}) optional->resize(shape.size());
    drawGrowth(land.sketch(), shape);
    markCliffsAndOpenings(land.settings(), shape);
    hangIslands(land.settings().islands, shape);
    return shape;
}

std::vector<Column> makeColumns(const WorldSettings& world, LandSamples& shape, Stencil stencil) {
    LandSurfaces decks = layDecks(world, shape, stencil);
    coverGround(world, shape, stencil, decks);

    std::vector<Column> columns;
    columns.reserve((stencil.end - stencil.first + stencil.stride - 1) / stencil.stride * stencil.width);
    stencil.eachColumn([&](std::size_t i, std::size_t /*column*/) {
        Column& column = columns.emplace_back();
        column.ground = {decks.height[i], decks.slopeX[i], decks.slopeZ[i], decks.temperature[i]};
        column.ground.setCover(decks.cover[i]);
        column.moisture = shape.moisture[i];
        column.detail = shape.detail[i];
        column.mesa = shape.mesa[i];
        column.swamp = shape.swamp[i];
        column.cliffs = decks.cliffs[i];
        column.crag = shape.crag.empty() ? 0 : shape.crag[i];
        if (column.crag > kThinSoil) column.ground.soil = Block::Air;
        column.opening = shape.opening[i];
        column.inland = shape.uncut[i] > LandSamples::kDryLand;
        column.cleared = !shape.growth.empty() && shape.growth[i] < -0.5F;
        if (!decks.woods.empty()) std::tie(column.woods, column.stand) = std::tie(decks.woods[i], decks.stand[i]);
        if (shape.hasValleys()) column.water = waterAt(shape, i);
        if (shape.hasIsland(i)) layIsland(shape, stencil, world.temperature.lapse, i, column);
    });
    noteRivers(shape.waters, stencil, columns);
    applyGroundFormulas(world, shape, stencil, columns);
    return columns;
}

}  // namespace yonder
