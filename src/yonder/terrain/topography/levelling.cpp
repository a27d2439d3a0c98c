#include "yonder/terrain/topography/levelling.hpp"

#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {
namespace {

constexpr float kWidestSkirt = 280, kRagged = 30;
// No ground is cut to less than this above the valley floor that it drains to.
constexpr float kOverTheValley = 3;

float shelfRadiusOf(Rank rank) {
    constexpr std::array kRadii{0.0F, 30.0F, 50.0F, 85.0F, 115.0F};
    return kRadii[static_cast<std::size_t>(rank)];
}

Area areaLevelledBy(const DrawnSettlement& settlement) {
    return Area{settlement.place, settlement.place}.grown(
        static_cast<int>(shelfRadiusOf(settlement.rank) + kWidestSkirt + kRagged) + 1);
}

/// The height of the water, or of the valley's floor, that a sample stands over.
float floorUnder(const LandSamples& samples, std::size_t i) {
    const ValleySample valley = samples.valleyAt(i);
    return std::max({valley.base.value_or(0), valley.lakeNearby, 0.0F});
}

/// 0 in or beside water, and 1 well away from it.
float drynessAt(const LandSamples& samples, std::size_t i) {
    constexpr Ramp kFromTheSea{0.5F, 4}, kFromTheShore{6, 50};

    return samples.waterLevelAt(i) > 0 ? 0
                                       : kFromTheSea(samples.height[i]) * kFromTheShore(samples.distanceToWaterAt(i));
}

}  // namespace

Levelling::Levelling(const Sketch& sketch, const std::shared_ptr<CacheBudget>& budget)
    : settlements_(drawnSettlementsOf(sketch)), shelves_(budget, CacheScope::OneWorld, kPlanPriority) {
    std::erase_if(settlements_,
                  [](const DrawnSettlement& settlement) { return settlement.isOld || settlement.isCrowded; });
    std::vector<Area> areas;
    for (const DrawnSettlement& settlement : settlements_) areas.push_back(areaLevelledBy(settlement));
    index_ = AreaIndex(areas);
}

Levelling::Shelf Levelling::planShelf(const Topography& land, const DrawnSettlement& settlement) {
    constexpr int kHalf = 6, kLevel = 3;
    constexpr float kSteepest = 0.14F, kNarrowestSkirt = 50, kSkirtPerRise = 1.2F;
    Shelf shelf;

    const float radius = shelfRadiusOf(settlement.rank);
    const Grid<2> grid = gridAround(settlement.place, kHalf, static_cast<int>(radius) / kHalf);
    const LandSamples samples = land.sampleUnlevelled(grid, kLevel);
    std::vector<float> heights;
    float highestFloor = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (Point::of(placeInGrid(grid, i), settlement.place).length() > radius || drynessAt(samples, i) == 0) continue;
        heights.push_back(samples.height[i]);
        highestFloor = std::max(highestFloor, std::min(floorUnder(samples, i) + kOverTheValley, samples.height[i]));
    }
    if (heights.empty()) return shelf;
    const auto count = static_cast<float>(heights.size());
    for (const float height : heights) shelf.mean += height / count;
    float variance = 0;
    for (const float height : heights) variance += (height - shelf.mean) * (height - shelf.mean) / count;
    // Over a disc, the standard deviation of a plane's heights is half its slope times the radius.
    const float slope = 2 * std::sqrt(variance) / radius;
    shelf.steepness = kSteepest / std::max(slope, kSteepest);
    shelf.height = mix(std::max(shelf.mean, highestFloor), shelf.mean, shelf.steepness);
    const float rise = slope * radius * (1 - shelf.steepness) + shelf.height - shelf.mean;
    shelf.skirt = std::clamp(rise * kSkirtPerRise, kNarrowestSkirt, kWidestSkirt);
    return shelf;
}

void Levelling::level(const DrawnSettlement& settlement, const Shelf& shelf, const MapPoints& points,
                      LandSamples& samples) {
    const float radius = shelfRadiusOf(settlement.rank);
    const Area reach = areaLevelledBy(settlement);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        if (!reach.contains(points[i])) continue;
        const float away = Point::of(points[i], settlement.place).length();
        const float outside = away - radius + samples.detail[i] * kRagged * saturate(away / radius - 1);
        const float share = smoothStep(shelf.skirt, 0, outside) * drynessAt(samples, i);
        if (share == 0) continue;
        const float lowest = floorUnder(samples, i) + kOverTheValley, left = mix(1, shelf.steepness, share);
        const auto levelled = [&](float height) {
            const float wanted = shelf.height + (height - shelf.mean) * shelf.steepness;
            return mix(height, std::max(wanted, std::min(height, lowest)), share);
        };
        samples.height[i] = levelled(samples.height[i]);
        if (!samples.hasValleys()) continue;
        // Later steps use these values to choose between soil, scree and bare rock.
        samples.valleys.ground[i] = levelled(samples.valleys.ground[i]);
        samples.valleys.above[i] *= left;
        samples.valleys.hollow[i] *= left;
        samples.outcrops[i] *= left;
        if (!samples.crag.empty()) samples.crag[i] *= left;
    }
}

void Levelling::apply(const Topography& land, LandSamples& samples) const {
    if (settlements_.empty() || samples.size() == 0) return;
    const MapPoints points = samples.points();
    for (const std::size_t number : index_.overlapping(points.bounds())) {
        const auto shelf = shelves_.getOrMake(
            land, number, [&](const Topography& recorded) { return planShelf(recorded, settlements_[number]); });
        if (shelf->steepness < 1) level(settlements_[number], *shelf, points, samples);
    }
}

Digest Levelling::digestIn(const Area& area) const {
    Digest digest;
    for (const std::size_t number : index_.overlapping(area))
        digest.add(settlements_[number].place.x, settlements_[number].place.z, settlements_[number].rank);
    return digest;
}

}  // namespace yonder::country
