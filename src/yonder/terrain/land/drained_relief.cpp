#include "yonder/terrain/land/drained_relief.hpp"

#include "yonder/terrain/drainage/valley_reader.hpp"
#include "yonder/terrain/land/climate.hpp"
#include "yonder/terrain/land/terraces.hpp"
#include "yonder/terrain/land/waters.hpp"

namespace yonder {
namespace {

constexpr int kCrustLevel = 9;        // Trunks are too far apart to show finer octaves.
constexpr float kRockRuggedness = 4;  // How many times the detail layer is added again on high rock.

std::vector<ColumnPos> placesOf(const Grid<2>& grid) {
    std::vector<ColumnPos> places;
    places.reserve(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    for (int z = 0; z < grid.size[1]; ++z) {
        for (int x = 0; x < grid.size[0]; ++x)
            places.push_back({grid.origin[0] + x * grid.step, grid.origin[1] + z * grid.step});
    }
    return places;
}

std::vector<ColumnPos> placesOf(const Points<2>& points) {
    std::vector<ColumnPos> places(points.offsets[0].size());
    for (std::size_t i = 0; i < places.size(); ++i) {
        places[i] = {points.origin[0] + points.offsets[0][i] / kSubsteps,
                     points.origin[1] + points.offsets[1][i] / kSubsteps};
    }
    return places;
}

void dampenBanks(Shape& shape) {
    constexpr float kLush = 0.3F, kLeastGain = 0.12F;
    constexpr Ramp kNearWater{Water::kFarShore * 0.8F, 4};
    for (std::size_t i = 0; i < shape.size(); ++i) {
        const float moisture = shape.moisture[i];
        shape.moisture[i] = mix(moisture, std::max(moisture + kLeastGain, kLush), kNearWater(shape.water[i].shore));
    }
}

}  // namespace

DrainedRelief::DrainedRelief(const WorldSettings& world, NetworkBudget budget)
    : world_(world),
      continentCurve_(world.continents.curve),
      rangeCurve_(world.ranges.curve),
      detailCurve_(world.detail.curve),
      continents_(seedFor(world, "continents"), world.continents.layer, kCrustLevel),
      ranges_(seedFor(world, "ranges"), world.ranges.layer, kCrustLevel),
      bending_(seedFor(world, "bending")),
      network_(
          seedFor(world, "drainage"), world, [this](const Points<2>& points) { return crustAt(points); }, budget) {}

std::vector<Crust> DrainedRelief::crustAt(const Points<2>& points) const {
    constexpr float kLeastUplift = 0.025F;
    constexpr Ramp kOutOfTheDeep{-120, -10};
    const std::vector<float> continents = continents_.sample(points), ranges = ranges_.sample(points);
    std::vector<Crust> crust(ranges.size());
    for (std::size_t i = 0; i < crust.size(); ++i) {
        // A falling sea does move rivers, since they must go on to meet it.
        const float base =
            continentCurve_(continents[i]) * world_.continents.amplitude - std::min(world_.sea.level, 0.0F);
        const float range = mix(1, saturate(rangeCurve_(ranges[i])), world_.ranges.strength);
        crust[i] = {base, mix(kLeastUplift, 1, range * kOutOfTheDeep(base))};
    }
    return crust;
}

void DrainedRelief::raise(Shape& shape) const {
    readValleys(shape);
    roughen(shape);
    pourWater(shape);
    dampenBanks(shape);
}

void DrainedRelief::readValleys(Shape& shape) const {
    const std::vector<ColumnPos> places = std::visit([](const auto& where) { return placesOf(where); }, shape.places);
    std::vector<Spot> spots(places.size());
    std::transform(places.begin(), places.end(), spots.begin(), straightSpot);
    bending_.bend(spots, shape.level);
    ValleyReader reader(network_, bending_, shape.level, flood());
    shape.valleys.reserve(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) shape.valleys.push_back(reader.read(places[i], spots[i]));
}

/// Bumps and terraces fade out towards floors and water, so that they move no shore and dam no river.
void DrainedRelief::roughen(Shape& shape) const {
    constexpr Ramp kOnRock{0.45F, 1.1F}, kHighUp{10, 120}, kOffTheBank{2, 24};
    constexpr float kLeastShare = 0.12F;
    const float amplitude = world_.detail.amplitude, perFadeHeight = 1 / (2 + 3 * amplitude);
    const auto [strength, step] = world_.mesas;
    shape.height.resize(shape.size());
    shape.mesa.resize(shape.size());
    shape.swamp.resize(shape.size());
    for (std::size_t i = 0; i < shape.size(); ++i) shape.height[i] = shape.valleys[i].ground;
    for (std::size_t i = 0; i < shape.size(); ++i) {
        shape.mesa[i] = mesaShare(shape.temperature[i], shape.moisture[i], shape.height[i]);
        shape.swamp[i] = swampShare(shape.temperature[i], shape.moisture[i], shape.height[i]);
    }
    for (std::size_t i = 0; i < shape.size(); ++i) {
        const Valley& valley = shape.valleys[i];
        const float raised = valley.ground - valley.base, free = kOffTheBank(valley.shore);
        const float ruggedness =
            mix(kLeastShare, 1, valley.uplift) * (1 + kRockRuggedness * kOnRock(valley.above) * kHighUp(raised));
        const float bumps = detailCurve_(shape.detail[i]) * amplitude * ruggedness;
        const float rough = shape.height[i] += bumps * smoothStep(0, 1, std::abs(raised) * perFadeHeight) * free;
        if (shape.mesa[i] == 0) continue;
        shape.height[i] =
            mix(rough, terraced(rough, step), shape.mesa[i] * strength * smoothStep(0, step, raised) * free);
        shape.mesa[i] *= smoothStep(4, 40, valley.shore);
    }
}

HeightRange DrainedRelief::range() const {
    const Erosion& erosion = network_.erosion();
    const float crust = world_.continents.amplitude, rough = world_.detail.amplitude * (1 + kRockRuggedness);
    return {-crust - flood() - erosion.deepestScoop() - rough - kDeepestRiver,
            crust - world_.sea.level + erosion.highestRise() + rough + world_.mesas.step};
}

}  // namespace yonder
