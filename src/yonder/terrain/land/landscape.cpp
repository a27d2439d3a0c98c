#include "yonder/terrain/land/landscape.hpp"

#include <bit>
#include <cmath>

#include "yonder/terrain/land/biomes.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

constexpr float kMesaUplift = 1.6F;    // In terraces.
constexpr float kMostRugged = 13;      // How many times the detail layer may be magnified, on mesas and peaks.
constexpr float kIslandCrown = 0.16F;  // The rise of an island's top, as a share of its thickness.

WorldSettings validated(WorldSettings settings) {
    validate(settings);
    return settings;
}

/// A river runs where its noise is zero. The higher the `upland`, the wider the valley that leads down from it.
/// The valley scales the land and does not slice it, so its sides keep their ridges and gullies.
float cutValley(float height, float upland, float noise, const WorldSettings::Rivers& rivers) {
    const float distance = std::abs(noise) * rivers.layer.noise.wavelength * 0.8F;
    const float bank = rivers.width * 0.5F;
    const float bed = -rivers.depth * saturate(1.0F - distance / bank);
    const float land = std::max(height, 0.0F);
    const float climb = saturate((distance - bank) / (bank + upland * rivers.valley));
    return std::min(height, bed + land * climb * (0.3F + climb * (2.4F - 1.7F * climb)));
}

/// Wide treads and steep risers.
float terraced(float height, float step) {
    const float steps = height / step;
    const auto whole = static_cast<float>(floorToInt(steps));
    return (whole + mix(steps - whole, smoothStep(0.52F, 0.72F, steps - whole), 0.72F)) * step;
}

}  // namespace

Landscape::Landscape(WorldSettings settings)
    : settings_(validated(std::move(settings))),
      heightCurve_(settings_.height.curve),
      continentCurve_(settings_.continents.curve),
      rangeCurve_(settings_.ranges.curve),
      hillCurve_(settings_.hills.curve),
      detailCurve_(settings_.detail.curve) {
    for (int level = 0; level <= kMaxLevel; ++level) layers_.emplace_back(settings_, level);
}

template <class Places>
Landscape::Shape Landscape::shape(const Places& places, int level) const {
    const Layers& noise = layers(level);
    const WorldSettings& world = settings_;
    const std::vector<float> continents = noise.continents.sample(places);
    const std::vector<float> ranges = noise.ranges.sample(places);
    const std::vector<float> hills = noise.hills.sample(places);
    const std::size_t count = continents.size();
    Shape out;
    out.height = noise.height.sample(places);
    out.detail = noise.detail.sample(places);
    out.temperature = noise.temperature.sample(places);
    out.moisture = noise.moisture.sample(places);
    out.opening = noise.caves.sample(places);
    out.mesa = out.swamp = out.crags = std::vector<float>(count);

    // Continents carry the ranges, and the ranges carry the relief, which is worn low where it is hot and dry.
    std::vector<float> upland(count);
    for (std::size_t i = 0; i < count; ++i) {
        out.temperature[i] = world.temperature.mean + out.temperature[i] * world.temperature.variation;
        out.moisture[i] = world.moisture.mean + out.moisture[i] * world.moisture.variation;
        const float arid = smoothStep(-0.05F, 0.4F, out.temperature[i]) * smoothStep(0.25F, -0.25F, out.moisture[i]);
        const float base = continentCurve_(continents[i]) * world.continents.amplitude;
        const float range = saturate(rangeCurve_(ranges[i])) * (1 - 0.85F * arid);
        const float relief = world.height.amplitude * mix(1, range, world.ranges.strength) * smoothStep(-90, 0, base);
        const float rolling = hillCurve_(hills[i]) * world.hills.amplitude;
        out.height[i] = base + heightCurve_(out.height[i]) * relief + rolling - world.sea.level;
        upland[i] = std::max(base + relief * 0.4F + rolling - world.sea.level, 0.0F);
    }

    // Climate shapes the land too: hot, dry uplands rise into mesas, and wet lowlands sink into swamps.
    for (std::size_t i = 0; i < count; ++i) {
        const float temperature = out.temperature[i];
        const float moisture = out.moisture[i];
        const float height = out.height[i];
        const float mesa =
            smoothStep(0.26F, 0.42F, temperature) * smoothStep(-0.12F, -0.3F, moisture) * smoothStep(80, 130, height);
        const float swamp = smoothStep(0.05F, 0.25F, temperature) * smoothStep(0.35F, 0.55F, moisture) *
                            smoothStep(34, 14, height) * smoothStep(-14, -4, height);
        const float uplift =
            mesa * world.mesas.strength * world.mesas.step * kMesaUplift * smoothStep(-0.1F, 0.2F, hills[i]);
        out.height[i] = mix(height + uplift, 0.7F + out.detail[i] * 5,
                            swamp * world.detail.amplitude / (world.detail.amplitude + 0.1F));
        out.mesa[i] = mesa;
        out.swamp[i] = swamp;
        out.crags[i] = smoothStep(0.05F, 0.2F, hills[i]) * world.cliffs.amplitude;
    }

    if (world.rivers.width >= 0.01F) {
        out.uncut = out.height;
        const std::vector<float> rivers = noise.rivers.sample(places);
        for (std::size_t i = 0; i < count; ++i)
            out.height[i] = cutValley(out.height[i], upland[i], rivers[i], world.rivers);
    }

    // Terraces come after the rivers, so that canyon walls are stepped too.
    const float openingEdge =
        world.caves.depth > 0 && world.caves.openings > 0 ? 0.42F - 1.0F * world.caves.openings : 2;
    for (std::size_t i = 0; i < count; ++i) {
        const float bumps = detailCurve_(out.detail[i]) * world.detail.amplitude;
        const float ruggedness = 1 + 3 * out.mesa[i] + (kMostRugged - 4) * smoothStep(150, 1000, out.height[i]);
        const float rough = out.height[i] + bumps * ruggedness;
        out.height[i] =
            mix(rough, terraced(rough, world.mesas.step), out.mesa[i] * world.mesas.strength * smoothStep(0, 4, rough));
        out.opening[i] = saturate((out.opening[i] - openingEdge) * 12) * smoothStep(6, 16, out.height[i]);
    }

    if (world.islands.thickness > 0) {
        out.islandTop = noise.islands.sample(places);
        out.underside.resize(count);
        for (std::size_t i = 0; i < count; ++i) {
            const float inland = saturate((out.islandTop[i] - world.islands.threshold) * 2.6F);
            const float rim = std::sqrt(inland);
            const float altitude = world.islands.altitude + ranges[i] * world.islands.spread;
            const float hang = mix(rim, inland, 0.6F) * (1 + out.detail[i]);
            out.islandTop[i] =
                altitude + world.islands.thickness * kIslandCrown * inland * (1 + hills[i]) * 0.5F + 3 * rim;
            out.underside[i] = altitude - world.islands.thickness * hang;
        }
    }
    return out;
}

Column Landscape::describe(const Shape& shape, std::size_t i, std::size_t east, std::size_t south, float step) const {
    Column column;
    column.seaTemperature = shape.temperature[i];
    column.moisture = shape.moisture[i];
    column.detail = shape.detail[i];
    column.mesa = shape.mesa[i];
    column.swamp = shape.swamp[i];
    column.opening = shape.opening[i];
    column.inland = !shape.uncut.empty() && shape.uncut[i] > 2;
    const auto lay = [&](Deck& deck, const std::vector<float>& heights) {
        deck.height = heights[i];
        deck.slopeX = (heights[east] - heights[i]) / step;
        deck.slopeZ = (heights[south] - heights[i]) / step;
        deck.temperature = column.seaTemperature - std::max(deck.height, 0.0F) * settings_.temperature.lapse * 0.001F;
        chooseCover(column, deck);
    };
    lay(column.ground, shape.height);
    column.cliffs =
        shape.crags[i] * smoothStep(0.9F, 2.2F, column.ground.slopeSquared()) * smoothStep(0, 30, shape.height[i]);
    if (!shape.underside.empty() && shape.underside[i] < shape.islandTop[i]) {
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
        if (shaped.underside[i] < shaped.islandTop[i])
            shaped.height[i] = std::max(shaped.height[i], shaped.islandTop[i]);
    }
    return std::move(shaped.height);
}

Landscape::HeightRange Landscape::heightRange() const {
    const WorldSettings& world = settings_;
    HeightRange range{-world.sea.level, -world.sea.level};
    const auto widen = [&](const HeightLayerSettings& layer, float times) {
        const auto [lowest, highest] = std::minmax_element(layer.curve.begin(), layer.curve.end(),
                                                           [](CurvePoint a, CurvePoint b) { return a.y < b.y; });
        range.low += std::min(lowest->y, 0.0F) * layer.amplitude * times;
        range.high += std::max(highest->y, 0.0F) * layer.amplitude * times;
    };
    for (const auto* layer : {&world.continents, &world.height, &world.hills}) widen(*layer, 1);
    range.low = std::min({range.low, -world.rivers.depth, -5.0F});
    range.high = std::max(range.high, 6.0F) + world.mesas.strength * world.mesas.step * (kMesaUplift + 1);
    widen(world.detail, kMostRugged);
    if (world.islands.thickness > 0) {
        range.high = std::max(
            range.high, world.islands.altitude + world.islands.spread + world.islands.thickness * kIslandCrown + 3);
    }
    return {std::floor(range.low), std::ceil(range.high)};
}

int levelForStep(std::int64_t step) {
    return std::min(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(step))) - 1, kMaxLevel);
}

}  // namespace yonder
