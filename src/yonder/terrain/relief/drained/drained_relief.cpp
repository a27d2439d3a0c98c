#include "yonder/terrain/relief/drained/drained_relief.hpp"

#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/relief/drained/crags.hpp"
#include "yonder/terrain/relief/drained/waters.hpp"
#include "yonder/terrain/relief/read_set.hpp"
#include "yonder/terrain/relief/terraces.hpp"

namespace yonder {
namespace {

constexpr float kRockRuggedness = 7;  // How many times the detail layer is added again on high rock.

/// No bump takes the rim of a lake below its water.
void keepLakeRims(Shape& shape) {
    const Valleys& valleys = shape.valleys;
    shape.each([&](std::size_t i) {
        const float height = shape.height[i], lake = valleys.lakeNearby[i], rim = std::min(valleys.ground[i], lake);
        shape.height[i] = both(lake > 0, height < rim) ? rim : height;
    });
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

DrainedRelief::DrainedRelief(const WorldSettings& world, std::shared_ptr<const Watershed> watershed)
    : world_(world), detailCurve_(world.detail.curve), watershed_(std::move(watershed)) {}

void DrainedRelief::raise(Shape& shape, const std::function<void()>& reshape) const {
    const auto readNetwork = [&] {
        ReadSet* trail = Tracking::trail();
        shape.valleys = readValleys(network(), bending(),
                                    {shape.sites(), shape.level, flood(), trail != nullptr ? &trail->cells : nullptr});
        roughen(shape);
        raiseCrags(world_, shape);
        pourWater(shape);
        reshape();
    };
    auto& [standing, shore, meadow, gradient, rivers] = shape.waters;
    shape.tape.pass(readNetwork, shape.height, shape.crag, shape.mesa, shape.swamp, shape.valleys.basin, standing,
                    shore, meadow, gradient, rivers);
    dampenBanks(shape);
}

/// Bumps and terraces fade out towards floors and water, so that they move no shore and dam no river.
void DrainedRelief::roughen(Shape& shape) const {
    static constexpr Ramp kOnRock{0.45F, 1.1F}, kHighUp{10, 120}, kOffTheBank{2, 24}, kOffTheGreen{4, 40};
    constexpr float kLeastShare = 0.12F;
    const float amplitude = world_.detail.amplitude, perFadeHeight = 1 / (2 + 3 * amplitude);
    const WorldSettings::Mesas mesas = world_.mesas;
    const float lift = mesas.keepShores ? kDeepestTerraceCut * mesas.step : 0;
    const Valleys& valleys = shape.valleys;
    const std::vector<float> detail = detailCurve_(shape.detail);
    for (auto* values : {&shape.height, &shape.mesa, &shape.swamp}) values->resize(shape.size());
    shape.each([&, amplitude, perFadeHeight, mesas, lift](std::size_t i) {
        const float ground = valleys.ground[i], raised = ground - valleys.base[i], free = kOffTheBank(valleys.shore[i]);
        const float ruggedness = mix(kLeastShare, 1, valleys.uplift[i]) *
                                 (1 + kRockRuggedness * kOnRock(valleys.above[i]) * kHighUp(raised));
        const float bumps = detail[i] * amplitude * ruggedness;
        const float rough = ground + bumps * smoothStep(0, 1, std::abs(raised) * perFadeHeight) * free;
        const float mesa = mesaShare(shape.temperature[i], shape.moisture[i], ground);
        shape.height[i] = mix(rough, terraced(rough, mesas.step) + lift,
                              mesa * mesas.strength * smoothStep(0, mesas.step, raised) * free);
        shape.mesa[i] = mesa * kOffTheGreen(valleys.shore[i]);
        shape.swamp[i] = swampShare(shape.temperature[i], shape.moisture[i], ground);
    });
    if (mesas.keepShores) keepLakeRims(shape);
}

HeightRange DrainedRelief::range() const {
    const Erosion& erosion = network().erosion();
    const float crust = world_.continents.amplitude, rough = world_.detail.amplitude * (1 + kRockRuggedness);
    const bool guided = watershed_->isGuided();
    const float deepest = guided ? std::max(crust, -Landform::kOpenSea * Landform::kShelf) : crust;
    return {-deepest - flood() - erosion.deepestScoop() - rough - kDeepestRiver,
            crust - (guided ? std::min(world_.sea.level, 0.0F) : world_.sea.level) + erosion.highestRise() + rough +
                world_.mesas.step + highestCrag(world_.crags)};
}

}  // namespace yonder
