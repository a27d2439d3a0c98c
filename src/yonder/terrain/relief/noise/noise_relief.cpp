#include "yonder/terrain/relief/noise/noise_relief.hpp"

#include <cmath>

#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/relief/noise/drawn_relief.hpp"
#include "yonder/terrain/relief/terraces.hpp"

namespace yonder {
namespace {

constexpr float kMesaUplift = 1.6F;  // In terraces.
constexpr float kSwampHeight = 0.7F;
constexpr float kSwampBumps = 5;

// How many times the detail layer is added again on mesas, and on the highest peaks.
constexpr float kMesaRuggedness = 3;
constexpr float kPeakRuggedness = 9;

/// A river runs where its noise is zero. The higher the `upland`, the wider the valley that leads down from it.
/// The valley scales the land and does not slice it, so its sides keep their ridges and gullies.
float cutValley(float height, float upland, float noise, const WorldSettings::Rivers& rivers) {
    constexpr float kWavelengthsPerUnit = 0.8F;  // The noise changes by 1 over about this many wavelengths.
    const float distance = std::abs(noise) * rivers.layer.noise.wavelength * kWavelengthsPerUnit;
    const float bank = rivers.width * 0.5F;
    const float bed = -rivers.depth * saturate(1.0F - distance / bank);
    const float land = std::max(height, 0.0F);
    const float climb = saturate((distance - bank) / (bank + upland * rivers.valley));
    // The cubic leaves the bank gently, and meets the land level.
    return std::min(height, bed + land * climb * (0.3F + climb * (2.4F - 1.7F * climb)));
}

}  // namespace

NoiseRelief::NoiseRelief(const ReliefInputs& inputs)
    : Relief(inputs),
      heightCurve_(world_.height.curve),
      continentCurve_(world_.continents.curve),
      rangeCurve_(world_.ranges.curve),
      hillCurve_(world_.hills.curve),
      detailCurve_(world_.detail.curve) {}

void NoiseRelief::raise(LandSamples& samples, ReadSet* /*reads*/) const {
    samples.ranges = samples.sample(samples.layers.ranges);
    samples.hills = samples.sample(samples.layers.hills);
    raiseRanges(samples);
    raiseMesasAndSinkSwamps(samples);
    cutValleys(samples);
    roughenAndTerrace(samples);  // After the rivers, so that canyon walls are stepped too.
    drawRelief(world_, sketch_, samples);
    // Later steps only ask whether `uncut` is dry land, and two values take far less room in a SampleCache.
    for (float& height : samples.uncut) height = height > LandSamples::kDryLand ? 2 * LandSamples::kDryLand : 0;
}

/// Sets the first heights. The height layer is added to the continents, scaled by the ranges, and worn low where the
/// climate is hot and dry.
void NoiseRelief::raiseRanges(LandSamples& samples) const {
    constexpr float kAridWear = 0.85F;
    constexpr float kMeanRelief = 0.4F;
    constexpr Ramp kOutOfTheDeep{-90, 0};
    const std::vector<float> continents = continentCurve_(samples.sample(samples.layers.continents));
    const std::vector<float> ranges = rangeCurve_(samples.ranges), hills = hillCurve_(samples.hills);
    samples.height = heightCurve_(samples.sample(samples.layers.height));
    samples.upland.resize(samples.size());
    samples.each([&](std::size_t i) {
        const float base = continents[i] * world_.continents.amplitude;
        const float range =
            saturate(ranges[i]) * (1 - kAridWear * aridity(samples.temperature[i], samples.moisture[i]));
        const float relief = world_.height.amplitude * mix(1, range, world_.ranges.strength) * kOutOfTheDeep(base);
        const float rolling = hills[i] * world_.hills.amplitude;
        samples.height[i] = base + samples.height[i] * relief + rolling - world_.sea.level;
        samples.upland[i] = std::max(base + relief * kMeanRelief + rolling - world_.sea.level, 0.0F);
    });
}

void NoiseRelief::raiseMesasAndSinkSwamps(LandSamples& samples) const {
    constexpr Ramp kOnHills{-0.1F, 0.2F};
    // Without bumps a swamp would be one flat sheet, so swamps sink only if the detail layer is stronger than this.
    constexpr float kFaintDetail = 0.1F;
    samples.mesa.resize(samples.size());
    samples.swamp.resize(samples.size());
    samples.each([&](std::size_t i) {
        const float height = samples.height[i];
        const float mesa = mesaShare(samples.temperature[i], samples.moisture[i], height);
        const float swamp = swampShare(samples.temperature[i], samples.moisture[i], height);
        const float uplift =
            mesa * world_.mesas.strength * world_.mesas.step * kMesaUplift * kOnHills(samples.hills[i]);
        samples.height[i] = mix(height + uplift, kSwampHeight + samples.detail[i] * kSwampBumps,
                                swamp * world_.detail.amplitude / (world_.detail.amplitude + kFaintDetail));
        samples.mesa[i] = mesa;
        samples.swamp[i] = swamp;
    });
}

void NoiseRelief::cutValleys(LandSamples& samples) const {
    constexpr float kNarrowestRiver = 0.01F;
    samples.uncut = samples.height;
    if (world_.rivers.width < kNarrowestRiver) return std::fill(samples.uncut.begin(), samples.uncut.end(), 0.0F);
    const std::vector<float> rivers = samples.sample(samples.layers.rivers);
    samples.each([&](std::size_t i) {
        samples.height[i] = cutValley(samples.height[i], samples.upland[i], rivers[i], world_.rivers);
    });
}

void NoiseRelief::roughenAndTerrace(LandSamples& samples) const {
    constexpr Ramp kTowardsPeaks{150, 1000}, kAboveWater{0, 4};
    const std::vector<float> detail = detailCurve_(samples.detail);
    samples.each([&](std::size_t i) {
        const float bumps = detail[i] * world_.detail.amplitude;
        const float ruggedness =
            1 + kMesaRuggedness * samples.mesa[i] + kPeakRuggedness * kTowardsPeaks(samples.height[i]);
        const float rough = samples.height[i] + bumps * ruggedness;
        samples.height[i] = mix(rough, terraced(rough, world_.mesas.step),
                                samples.mesa[i] * world_.mesas.strength * kAboveWater(rough));
    });
}

HeightRange NoiseRelief::range() const {
    HeightRange range{-world_.sea.level, -world_.sea.level};
    const auto widen = [&](const HeightLayerSettings& layer, float times) {
        const auto [lowest, highest] = std::minmax_element(layer.curve.begin(), layer.curve.end(),
                                                           [](CurvePoint a, CurvePoint b) { return a.y < b.y; });
        range.low += std::min(lowest->y, 0.0F) * layer.amplitude * times;
        range.high += std::max(highest->y, 0.0F) * layer.amplitude * times;
    };
    for (const auto* layer : {&world_.continents, &world_.height, &world_.hills}) widen(*layer, 1);
    range.low = std::min({range.low, -world_.rivers.depth, -kSwampBumps});
    range.high = std::max(range.high, std::ceil(kSwampHeight + kSwampBumps)) +
                 world_.mesas.strength * world_.mesas.step * (kMesaUplift + 1);
    widen(world_.detail, 1 + kMesaRuggedness + kPeakRuggedness);
    return drawnRange(world_, range);
}

}  // namespace yonder
