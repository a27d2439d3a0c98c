#include "yonder/terrain/country/parishes/ground_samples.hpp"

#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {
namespace {

/// The cost of one block of level road in a cell. Gentle ground and river valleys are cheapest.
float tollOf(const Cell& cell) {
    constexpr float kSteepest = 1.05F, kOnHillsides = 3, kInValleys = 0.25F, kOverWater = 7, kInSnow = 1.5F;
    constexpr Ramp kByARiver{110, 50}, kFrozen{-0.55F, -0.85F};
    if (cell.isWet) return kOverWater;
    const float inValley = kByARiver(cell.shore), slope = cell.slope * (1 - 0.5F * inValley);
    if (slope > kSteepest) return Cell::kImpassable;
    return 1 + kOnHillsides * slope * slope - kInValleys * inValley + kInSnow * kFrozen(cell.temperature);
}

}  // namespace

std::vector<GroundSample> sampleGround(const Topography& land, const Places& places, int level) {
    constexpr float kAwash = 0.5F, kNearARiver = 9, kLowBank = 12;
    const LandSamples relief = land.sample(places, level);

    std::vector<GroundSample> samples(relief.size());
    for (std::size_t i = 0; i < relief.size(); ++i) {
        const ValleySample valley = relief.valleyAt(i);
        const float ground = relief.height[i], water = relief.waterLevelAt(i);
        const float shore = std::max(valley.shore, 0.0F);
        const bool isWet = water > 0 || ground < kAwash;
        const float height = isWet ? water : ground;

        samples[i] = {.height = height,
                      .floor = valley.base.value_or(height),
                      .shore = isWet ? 0 : shore,
                      .river = valley.halfWidth,
                      .temperature = temperatureAt(height, relief.temperature[i], land.settings().temperature.lapse),
                      .moisture = relief.moisture[i],
                      .detail = relief.detail[i],
                      .isWet = isWet,
                      .isOpenWater = isWet && (water == 0 || relief.waters.gradient[i] < 0),
                      .mayMeetWater = isWet || shore < kNearARiver || height < valley.lakeNearby + kLowBank};
    }
    return samples;
}

std::vector<GroundSample> sampleGround(const Topography& land, ColumnPos origin, std::span<const Point> points,
                                       int level) {
    if (points.empty()) return {};
    MapPoints sites{origin, {}, {}};
    for (const Point point : points) {
        const ColumnPos offset = point.from({});
        sites.east.push_back(static_cast<std::int32_t>(offset.x));
        sites.south.push_back(static_cast<std::int32_t>(offset.z));
    }
    return sites.asPoints([&](const Points<2>& places) { return sampleGround(land, places, level); });
}

std::vector<Cell> readCells(const Topography& land, CellKey first, int side) {
    constexpr int kLevel = 7;
    constexpr Ramp kOnTheBank{100, 55};
    const ColumnPos corner = first.moved(-1, -1).middle();
    const int stride = side + 2;
    const std::vector<GroundSample> samples =
        sampleGround(land, Grid<2>{{corner.x, corner.z}, {stride, stride}, kCell}, kLevel);
    std::vector<Cell> cells;
    cells.reserve(static_cast<std::size_t>(side) * side);
    for (int i = 0; i < side * side; ++i) {
        const GroundSample* here = &samples[(i / side + 1) * stride + i % side + 1];
        float squares = 0;
        for (const int step : {-1, 1, -stride, stride})
            squares += (here[step].height - here->height) * (here[step].height - here->height);
        Cell cell{.height = mix(here->height, std::min(here->floor + 2, here->height), kOnTheBank(here->shore)),
                  .slope = std::sqrt(squares / 2) / kCell,
                  .shore = here->shore,
                  .river = here->river,
                  .temperature = here->temperature,
                  .moisture = here->moisture,
                  .isWet = here->isWet,
                  .isOpenWater = here->isOpenWater};
        cell.toll = tollOf(cell);
        cells.push_back(cell);
    }
    return cells;
}

}  // namespace yonder::country
