#include "yonder/terrain/topography/levelling.hpp"

#include "yonder/terrain/topography/topography.hpp"

namespace yonder::country {
namespace {

constexpr float kWidestSkirt = 280, kRagged = 30;
constexpr float kOverTheValley = 3;  // No ground is cut lower than this over the floor that it drains to.

float shelfRadiusOf(Rank rank) {
    constexpr std::array kRadii{0.0F, 30.0F, 50.0F, 85.0F, 115.0F};
    return kRadii[static_cast<std::size_t>(rank)];
}

Area reachOfPin(const DrawnSettlement& pin) {
    return Area{pin.place, pin.place}.grown(static_cast<int>(shelfRadiusOf(pin.rank) + kWidestSkirt + kRagged) + 1);
}

/// The height of the water, or of the valley's floor, that a sample stands over.
float floorUnder(const LandSamples& shape, std::size_t i) {
    const ValleySample valley = shape.valleyAt(i);
    return std::max({valley.base.value_or(0), valley.lakeNearby, 0.0F});
}

/// 0 in or beside water, and 1 well away from it.
float drynessAt(const LandSamples& shape, std::size_t i) {
    constexpr Ramp kFromTheSea{0.5F, 4}, kFromTheShore{6, 50};

    return shape.waterLevelAt(i) > 0 ? 0 : kFromTheSea(shape.height[i]) * kFromTheShore(shape.distanceToWaterAt(i));
}

}  // namespace

Levelling::Levelling(const Sketch& sketch, const std::shared_ptr<CacheBudget>& budget)
    : pins_(pinsOf(sketch)), shelves_(budget, CacheScope::OneWorld, kPlanPriority) {
    std::erase_if(pins_, [](const DrawnSettlement& pin) { return pin.isOld || pin.isCrowded; });
    std::vector<Area> areas;
    for (const DrawnSettlement& pin : pins_) areas.push_back(reachOfPin(pin));
    index_ = AreaIndex(areas);
}

Levelling::Shelf Levelling::planShelf(const Topography& land, const DrawnSettlement& pin) {
    constexpr int kHalf = 6, kLevel = 3;
    constexpr float kSteepest = 0.14F, kNarrowestSkirt = 50, kSkirtPerRise = 1.2F;
    Shelf shelf;

    const float radius = shelfRadiusOf(pin.rank);
    const Grid<2> grid = gridAround(pin.place, kHalf, static_cast<int>(radius) / kHalf);
    const LandSamples shape = land.sampleUnlevelled(grid, kLevel);
    std::vector<float> heights;
    float highestFloor = 0;
    for (std::size_t i = 0; i < shape.size(); ++i) {
        if (Point::of(placeInGrid(grid, i), pin.place).length() > radius || drynessAt(shape, i) == 0) continue;
        heights.push_back(shape.height[i]);
        highestFloor = std::max(highestFloor, std::min(floorUnder(shape, i) + kOverTheValley, shape.height[i]));
    }
    if (heights.empty()) return shelf;
    const auto count = static_cast<float>(heights.size());
    for (const float height : heights) shelf.mean += height / count;
    float variance = 0;
    for (const float height : heights) variance += (height - shelf.mean) * (height - shelf.mean) / count;
    // Over a disc, the heights of a plane stray by half its slope times the radius.
    const float slope = 2 * std::sqrt(variance) / radius;
    shelf.steepness = kSteepest / std::max(slope, kSteepest);
    shelf.height = mix(std::max(shelf.mean, highestFloor), shelf.mean, shelf.steepness);
    const float rise = slope * radius * (1 - shelf.steepness) + shelf.height - shelf.mean;
    shelf.skirt = std::clamp(rise * kSkirtPerRise, kNarrowestSkirt, kWidestSkirt);
    return shelf;
}

void Levelling::level(const DrawnSettlement& pin, const Shelf& shelf, const MapPoints& sites, LandSamples& shape) {
    const float radius = shelfRadiusOf(pin.rank);
    const Area reach = reachOfPin(pin);
    for (std::size_t i = 0; i < shape.size(); ++i) {
        if (!reach.contains(sites[i])) continue;
        const float away = Point::of(sites[i], pin.place).length();
        const float outside = away - radius + shape.detail[i] * kRagged * saturate(away / radius - 1);
        const float share = smoothStep(shelf.skirt, 0, outside) * drynessAt(shape, i);
        if (share == 0) continue;
        const float lowest = floorUnder(shape, i) + kOverTheValley, left = mix(1, shelf.steepness, share);
        const auto levelled = [&](float height) {
            const float wanted = shelf.height + (height - shelf.mean) * shelf.steepness;
            return mix(height, std::max(wanted, std::min(height, lowest)), share);
        };
        shape.height[i] = levelled(shape.height[i]);
        if (!shape.hasValleys()) continue;
        // These choose between soil, scree and bare rock.
        shape.valleys.ground[i] = levelled(shape.valleys.ground[i]);
        shape.valleys.above[i] *= left;
        shape.valleys.hollow[i] *= left;
        shape.outcrops[i] *= left;
        if (!shape.crag.empty()) shape.crag[i] *= left;
    }
}

void Levelling::apply(const Topography& land, LandSamples& shape) const {
    if (pins_.empty() || shape.size() == 0) return;
    const MapPoints sites = shape.sites();
    for (const std::size_t number : index_.overlapping(sites.bounds())) {
        const auto shelf = shelves_.getOrMake(
            land, number, [&](const Topography& recorded) { return planShelf(recorded, pins_[number]); });
        if (shelf->steepness < 1) level(pins_[number], *shelf, sites, shape);
    }
}

Digest Levelling::digestIn(const Area& area) const {
    Digest digest;
    for (const std::size_t number : index_.overlapping(area))
        digest.add(pins_[number].place.x, pins_[number].place.z, pins_[number].rank);
    return digest;
}

}  // namespace yonder::country
