#include "yonder/terrain/relief/drained/drained_relief.hpp"

#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/relief/drained/crags.hpp"
#include "yonder/terrain/relief/drained/waters.hpp"
#include "yonder/terrain/relief/read_set.hpp"
#include "yonder/terrain/relief/terraces.hpp"

namespace yonder {
namespace {

constexpr float kRockRuggedness = 7;  // How many times the detail layer is added again on high rock.

/// Stops bumps and terraces from taking the rim of a lake below its water.
void keepLakeRims(LandSamples& samples) {
    const Valleys& valleys = samples.valleys;
    samples.each([&](std::size_t i) {
        const float height = samples.height[i], lake = valleys.lakeNearby[i], rim = std::min(valleys.ground[i], lake);
        samples.height[i] = both(lake > 0, height < rim) ? rim : height;
    });
}

}  // namespace

DrainedRelief::DrainedRelief(const ReliefInputs& inputs)
    : DrainedRelief(inputs, dynamic_cast<const DrainedRelief*>(inputs.earlier)) {}

DrainedRelief::DrainedRelief(const ReliefInputs& inputs, const DrainedRelief* earlier)
    : Relief(inputs),
      detailCurve_(world_.detail.curve),
      model_(DrainageModel::of(world_, sketch_, inputs.networkHash, inputs.basinMargin, inputs.cacheBudget,
                               earlier != nullptr ? earlier->model_ : nullptr)),
      rivers_(model_->network(), model_->warp(), std::max(world_.sea.level, 0.0F)) {}

void DrainedRelief::raise(LandSamples& samples, ReadSet* reads) const {
    samples.valleys =
        readValleys(rivers_.network(), rivers_.warp(),
                    {samples.points(), samples.level, rivers_.flood(), reads != nullptr ? &reads->cells : nullptr});
    roughen(samples);
    raiseCrags(world_, samples);
    addWater(samples);
}

/// Adds bumps and terraces. They fade out towards valley floors and water, so that they move no shore and dam no river.
void DrainedRelief::roughen(LandSamples& samples) const {
    static constexpr Ramp kOnRock{0.45F, 1.1F}, kHighUp{10, 120}, kOffTheBank{2, 24}, kOffTheGreen{4, 40};
    constexpr float kLeastShare = 0.12F;
    const float amplitude = world_.detail.amplitude, perFadeHeight = 1 / (2 + 3 * amplitude);
    const WorldSettings::Mesas mesas = world_.mesas;
    const float lift = mesas.keepShores ? kDeepestTerraceCut * mesas.step : 0;
    const Valleys& valleys = samples.valleys;
    const std::vector<float> detail = detailCurve_(samples.detail);
    for (auto* values : {&samples.height, &samples.mesa, &samples.swamp}) values->resize(samples.size());
    samples.each([&, amplitude, perFadeHeight, mesas, lift](std::size_t i) {
        const float ground = valleys.ground[i], raised = ground - valleys.base[i], free = kOffTheBank(valleys.shore[i]);
        const float ruggedness = mix(kLeastShare, 1, valleys.uplift[i]) *
                                 (1 + kRockRuggedness * kOnRock(valleys.above[i]) * kHighUp(raised));
        const float bumps = detail[i] * amplitude * ruggedness;
        const float rough = ground + bumps * smoothStep(0, 1, std::abs(raised) * perFadeHeight) * free;
        const float mesa = mesaShare(samples.temperature[i], samples.moisture[i], ground);
        samples.height[i] = mix(rough, terraced(rough, mesas.step) + lift,
                                mesa * mesas.strength * smoothStep(0, mesas.step, raised) * free);
        samples.mesa[i] = mesa * kOffTheGreen(valleys.shore[i]);
        samples.swamp[i] = swampShare(samples.temperature[i], samples.moisture[i], ground);
    });
    if (mesas.keepShores) keepLakeRims(samples);
}

HeightRange DrainedRelief::range() const {
    const Erosion& erosion = rivers_.network().erosion();
    const float crust = world_.continents.amplitude, rough = world_.detail.amplitude * (1 + kRockRuggedness);
    const bool guided = model_->isGuided();
    const float deepest = guided ? std::max(crust, -Landform::kOpenSea * Landform::kShelf) : crust;
    return {-deepest - rivers_.flood() - erosion.deepestScoop() - rough - kDeepestRiver,
            crust - (guided ? std::min(world_.sea.level, 0.0F) : world_.sea.level) + erosion.highestRise() + rough +
                world_.mesas.step + highestCrag(world_.crags)};
}

}  // namespace yonder
