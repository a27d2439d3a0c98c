#include "yonder/terrain/land/landscape.hpp"

#include <bit>
#include <cmath>

#include "yonder/terrain/land/biomes.hpp"
#include "yonder/terrain/land/climate.hpp"
#include "yonder/terrain/land/islands.hpp"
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

Landscape::Landscape(WorldSettings settings) : settings_(validated(std::move(settings))), relief_(settings_) {
    for (int level = 0; level <= kMaxLevel; ++level) layers_.emplace_back(settings_, level);
}

Shape Landscape::shape(const Places& places, int level) const {
    Shape shape(layers(level), places);
    setClimate(settings_, shape);
    relief_.raise(shape);
    markCragsAndOpenings(settings_, shape);
    hangIslands(settings_.islands, shape);
    return shape;
}

Column Landscape::describe(const Shape& shape, std::size_t i, std::size_t east, std::size_t south, float step) const {
    constexpr Ramp kSteepSquared{0.9F, 2.2F}, kAboveTheShore{0, 30};
    constexpr float kDryLand = 2;
    Column column;
    column.seaTemperature = shape.temperature[i];
    column.moisture = shape.moisture[i];
    column.detail = shape.detail[i];
    column.mesa = shape.mesa[i];
    column.swamp = shape.swamp[i];
    column.opening = shape.opening[i];
    column.inland = !shape.uncut.empty() && shape.uncut[i] > kDryLand;
    const auto lay = [&](Deck& deck, const std::vector<float>& heights) {
        deck.height = heights[i];
        deck.slopeX = (heights[east] - heights[i]) / step;
        deck.slopeZ = (heights[south] - heights[i]) / step;
        deck.temperature = column.seaTemperature - std::max(deck.height, 0.0F) * settings_.temperature.lapse * 0.001F;
        chooseCover(column, deck);
    };
    lay(column.ground, shape.height);
    column.cliffs = shape.crags[i] * kSteepSquared(column.ground.slopeSquared()) * kAboveTheShore(shape.height[i]);
    if (shape.hasIsland(i)) {
        lay(column.island, shape.islandTop);
        column.underside = shape.underside[i];
    }
    return column;
}

std::vector<Column> Landscape::columns(const Grid<2>& grid, int level) const {
    const std::size_t width = grid.size[0] + 1;
    const Shape shaped = shape(Grid<2>{grid.origin, {grid.size[0] + 1, grid.size[1] + 1}, grid.step}, level);
    std::vector<Column> result;
    result.reserve(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    for (int z = 0; z < grid.size[1]; ++z) {
        for (int x = 0; x < grid.size[0]; ++x) {
            const std::size_t i = z * width + x;
            result.push_back(describe(shaped, i, i + 1, i + width, static_cast<float>(grid.step)));
        }
    }
    return result;
}

std::vector<Column> Landscape::columns(std::span<const ColumnPos> places) const {
    if (places.empty()) return {};
    std::vector<std::int32_t> xs, zs;
    for (const ColumnPos& place : places) {
        const auto x = static_cast<std::int32_t>(place.x - places[0].x) * kSubsteps;
        const auto z = static_cast<std::int32_t>(place.z - places[0].z) * kSubsteps;
        xs.insert(xs.end(), {x, x + kSubsteps, x});
        zs.insert(zs.end(), {z, z, z + kSubsteps});
    }
    const Shape shaped = shape(Points<2>{{places[0].x, places[0].z}, {xs, zs}}, 0);
    std::vector<Column> result;
    result.reserve(places.size());
    for (std::size_t i = 0; i < xs.size(); i += 3) result.push_back(describe(shaped, i, i + 1, i + 2, 1));
    return result;
}

std::vector<float> Landscape::heights(const Grid<2>& grid) const {
    Shape shaped = shape(grid, 0);
    for (std::size_t i = 0; i < shaped.underside.size(); ++i) {
        if (shaped.hasIsland(i)) shaped.height[i] = std::max(shaped.height[i], shaped.islandTop[i]);
    }
    return std::move(shaped.height);
}

HeightRange Landscape::heightRange() const {
    HeightRange range = relief_.range();
    if (settings_.islands.thickness > 0) range.high = std::max(range.high, highestIsland(settings_.islands));
    return {std::floor(range.low), std::ceil(range.high)};
}

int levelForStep(std::int64_t step) {
    return std::min(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(step))) - 1, kMaxLevel);
}

}  // namespace yonder
