#include "yonder/terrain/land/drained_relief.hpp"

#include "yonder/terrain/land/climate.hpp"
#include "yonder/terrain/land/terraces.hpp"
#include "yonder/terrain/land/waters.hpp"

namespace yonder {
namespace {

constexpr int kCrustLevel = 9;        // Trunks are too far apart to show finer octaves.
constexpr float kRockRuggedness = 7;  // How many times the detail layer is added again on high rock.

ValleyQuery queryOf(const Grid<2>& grid) {
    ValleyQuery query{{grid.origin[0], grid.origin[1]}, {}, {}};
    const auto [width, rows] = grid.size;
    query.east.resize(static_cast<std::size_t>(width) * rows);
    query.south.resize(query.east.size());
    for (int z = 0; z < rows; ++z) {
        for (int x = 0; x < width; ++x) query.east[z * width + x] = static_cast<std::int32_t>(x * grid.step);
        std::fill_n(&query.south[z * width], width, static_cast<std::int32_t>(z * grid.step));
    }
    return query;
}

ValleyQuery queryOf(const Points<2>& points) {
    ValleyQuery query{{points.origin[0], points.origin[1]}, {}, {}};
    for (const std::int32_t offset : points.offsets[0]) query.east.push_back(offset / kSubsteps);
    for (const std::int32_t offset : points.offsets[1]) query.south.push_back(offset / kSubsteps);
    return query;
}

void dampenBanks(Shape& shape) {
    static constexpr float kLush = 0.3F, kLeastGain = 0.12F;
    static constexpr Ramp kNearWater{Water::kFarShore * 0.8F, 4};
    shape.each([&](std::size_t i) {
        const float moisture = shape.moisture[i];
        shape.moisture[i] =
            mix(moisture, std::max(moisture + kLeastGain, float{kLush}), kNearWater(shape.waters.shore[i]));
    });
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
    const std::vector<float> continents = continentCurve_(continents_.sample(points)),
                             ranges = rangeCurve_(ranges_.sample(points));
    std::vector<Crust> crust(ranges.size());
    for (std::size_t i = 0; i < crust.size(); ++i) {
        // A falling sea does move rivers, since they must go on to meet it.
        const float base = continents[i] * world_.continents.amplitude - std::min(world_.sea.level, 0.0F);
        const float range = mix(1, saturate(ranges[i]), world_.ranges.strength);
        crust[i] = {base, mix(kLeastUplift, 1, range * kOutOfTheDeep(base))};
    }
    return crust;
}

void DrainedRelief::raise(Shape& shape) const {
    ValleyQuery query = std::visit([](const auto& where) { return queryOf(where); }, shape.places);
    query.level = shape.level;
    query.flood = flood();
    shape.valleys = readValleys(network_, bending_, query);
    roughen(shape);
    pourWater(shape);
    dampenBanks(shape);
}

/// Bumps and terraces fade out towards floors and water, so that they move no shore and dam no river.
void DrainedRelief::roughen(Shape& shape) const {
    static constexpr Ramp kOnRock{0.45F, 1.1F}, kHighUp{10, 120}, kOffTheBank{2, 24}, kOffTheGreen{4, 40};
    constexpr float kLeastShare = 0.12F;
    const float amplitude = world_.detail.amplitude, perFadeHeight = 1 / (2 + 3 * amplitude);
    const WorldSettings::Mesas mesas = world_.mesas;
    const Valleys& valleys = shape.valleys;
    const std::vector<float> detail = detailCurve_(shape.detail);
    for (auto* values : {&shape.height, &shape.mesa, &shape.swamp}) values->resize(shape.size());
    shape.each([&, amplitude, perFadeHeight, mesas](std::size_t i) {
        const float ground = valleys.ground[i], raised = ground - valleys.base[i], free = kOffTheBank(valleys.shore[i]);
        const float ruggedness = mix(kLeastShare, 1, valleys.uplift[i]) *
                                 (1 + kRockRuggedness * kOnRock(valleys.above[i]) * kHighUp(raised));
        const float bumps = detail[i] * amplitude * ruggedness;
        const float rough = ground + bumps * smoothStep(0, 1, std::abs(raised) * perFadeHeight) * free;
        const float mesa = mesaShare(shape.temperature[i], shape.moisture[i], ground);
        shape.height[i] =
            mix(rough, terraced(rough, mesas.step), mesa * mesas.strength * smoothStep(0, mesas.step, raised) * free);
        shape.mesa[i] = mesa * kOffTheGreen(valleys.shore[i]);
        shape.swamp[i] = swampShare(shape.temperature[i], shape.moisture[i], ground);
    });
}

HeightRange DrainedRelief::range() const {
    const Erosion& erosion = network_.erosion();
    const float crust = world_.continents.amplitude, rough = world_.detail.amplitude * (1 + kRockRuggedness);
    return {-crust - flood() - erosion.deepestScoop() - rough - kDeepestRiver,
            crust - world_.sea.level + erosion.highestRise() + rough + world_.mesas.step};
}

}  // namespace yonder
