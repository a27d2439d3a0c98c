#include "yonder/terrain/land/landscape.hpp"

#include <bit>
#include <cmath>

#include "yonder/terrain/land/biomes.hpp"
#include "yonder/terrain/land/climate.hpp"
#include "yonder/terrain/land/islands.hpp"
#include "yonder/terrain/land/valley_cover.hpp"
#include "yonder/terrain/land/waters.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

WorldSettings validated(WorldSettings settings) {
    validate(settings);
    return settings;
}

/// Says where the 3D passes may cut the ground: crags on the high parts of the hills, and cave mouths on dry land.
void markCragsAndOpenings(const WorldSettings& world, Shape& shape) {
    constexpr Ramp kOnHilltops{0.05F, 0.2F}, kClearOfTheSea{6, 16};
    constexpr float kHighestNoise = 0.42F;  // The caves layer seldom passes this,
    constexpr float kOutOfReach = 2;        // and never this.
    constexpr float kEdgeSharpness = 12;
    const float edge =
        world.caves.depth > 0 && world.caves.openings > 0 ? kHighestNoise - world.caves.openings : kOutOfReach;
    shape.opening = shape.sample(shape.layers.caves);
    shape.crags.resize(shape.size());
    for (std::size_t i = 0; i < shape.size(); ++i) {
        shape.crags[i] = kOnHilltops(shape.hills[i]) * world.cliffs.amplitude;
        shape.opening[i] = saturate((shape.opening[i] - edge) * kEdgeSharpness) * kClearOfTheSea(shape.height[i]);
    }
}

}  // namespace

Landscape::Landscape(WorldSettings settings, NetworkBudget budget)
    : settings_(validated(std::move(settings))), relief_(settings_) {
    if (settings_.drainage.enabled) drained_.emplace(settings_, budget);
    for (int level = 0; level <= kMaxLevel; ++level) layers_.emplace_back(settings_, level);
}

Shape Landscape::shape(const Places& places, int level) const {
    Shape shape(layers(level), places, level);
    setClimate(settings_, shape);
    drained_ ? drained_->raise(shape) : relief_.raise(shape);
    markCragsAndOpenings(settings_, shape);
    hangIslands(settings_.islands, shape);
    return shape;
}

void Landscape::describe(const Shape& shape, Cross cross, float step, Column& column) const {
    constexpr Ramp kSteepSquared{0.9F, 2.2F}, kAboveTheShore{0, 30};
    constexpr float kDryLand = 2;
    const std::size_t i = cross.here;

    column.seaTemperature = shape.temperature[i];
    column.moisture = shape.moisture[i];
    column.detail = shape.detail[i];
    column.mesa = shape.mesa[i];
    column.swamp = shape.swamp[i];
    column.opening = shape.opening[i];
    column.inland = !shape.uncut.empty() && shape.uncut[i] > kDryLand;

    const auto lay = [&](Deck& deck, const std::vector<float>& heights) {
        deck.height = heights[i];
        deck.slopeX = (heights[cross.east] - heights[i]) / step;
        deck.slopeZ = (heights[cross.south] - heights[i]) / step;
        deck.temperature = column.seaTemperature - std::max(deck.height, 0.0F) * settings_.temperature.lapse * 0.001F;
    };
    lay(column.ground, shape.height);
    column.cliffs = shape.crags[i] * kSteepSquared(column.ground.slopeSquared()) * kAboveTheShore(shape.height[i]);
    if (drained_) {
        column.water = shape.water[i];
        containWater(shape, cross, column.ground.height, column.water);
        column.cliffs *= 1 - column.seal();
        column.opening *= 1 - column.seal();
        coverValley(shape, cross, step, column);
    } else {
        chooseCover(column, column.ground);
    }
    if (shape.hasIsland(i)) {
        lay(column.island, shape.islandTop);
        chooseCover(column, column.island);
        column.underside = shape.underside[i];
    }
}

std::vector<Column> Landscape::columns(const Grid<2>& grid, int level) const {
    const int before = drained_ ? 1 : 0;  // Rows and columns more, to the north and west.
    const Grid<2> wider{{grid.origin[0] - before * grid.step, grid.origin[1] - before * grid.step},
                        {grid.size[0] + before + 1, grid.size[1] + before + 1},
                        grid.step};
    const Shape shaped = shape(wider, level);
    const std::size_t width = wider.size[0];
    std::vector<Column> result;
    result.reserve(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    for (int z = 0; z < grid.size[1]; ++z) {
        for (int x = 0; x < grid.size[0]; ++x) {
            const std::size_t i = (z + before) * width + x + before;
            describe(shaped, {i, i + 1, i + width, i - 1, i - width}, static_cast<float>(grid.step),
                     result.emplace_back());
        }
    }
    return result;
}

std::vector<Column> Landscape::columns(std::span<const ColumnPos> places) const {
    if (places.empty()) return {};
    constexpr std::array<std::array<int, 2>, 5> kCross{{{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    const std::size_t each = drained_ ? kCross.size() : 3;
    std::vector<std::int32_t> xs, zs;
    for (const ColumnPos& place : places) {
        for (const auto [x, z] : std::span(kCross).first(each)) {
            xs.push_back((static_cast<std::int32_t>(place.x - places[0].x) + x) * kSubsteps);
            zs.push_back((static_cast<std::int32_t>(place.z - places[0].z) + z) * kSubsteps);
        }
    }
    const Shape shaped = shape(Points<2>{{places[0].x, places[0].z}, {xs, zs}}, 0);
    std::vector<Column> result;
    result.reserve(places.size());
    for (std::size_t i = 0; i < xs.size(); i += each)
        describe(shaped, {i, i + 1, i + 2, i + 3, i + 4}, 1, result.emplace_back());
    return result;
}

std::vector<float> Landscape::heights(const Grid<2>& grid, HeightLayer layer) const {
    Shape shaped = shape(grid, 0);
    for (std::size_t i = 0; i < shaped.size(); ++i) {
        float& height = shaped.height[i];
        float water = 0;
        if (drained_ && mayMeetWater(shaped, i)) {
            const auto index = static_cast<std::int64_t>(i);
            const Column whole = column(
                {grid.origin[0] + index % grid.size[0] * grid.step, grid.origin[1] + index / grid.size[0] * grid.step});
            height = whole.ground.height;
            water = whole.water.level;
        } else if (drained_) {
            water = shaped.water[i].level;
        }
        if (layer == HeightLayer::Water) height = std::max(height, water);
        if (shaped.hasIsland(i)) height = std::max(height, shaped.islandTop[i]);
    }
    return std::move(shaped.height);
}

HeightRange Landscape::heightRange() const {
    HeightRange range = drained_ ? drained_->range() : relief_.range();
    if (settings_.islands.thickness > 0) range.high = std::max(range.high, highestIsland(settings_.islands));
    return {std::floor(range.low), std::ceil(range.high)};
}

int levelForStep(std::int64_t step) {
    return std::min(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(step))) - 1, kMaxLevel);
}

}  // namespace yonder
