#include "yonder/terrain/land/crust_noise.hpp"

#include <cmath>

namespace yonder {
namespace {

constexpr int kCrustLevel = 9;  // Trunks are too far apart to show finer octaves.
constexpr int kCoastLevel = 2;  // Nor can the finest nodes show these.

}  // namespace

CrustNoise::CrustNoise(const WorldSettings& world)
    : world_(world),
      continentCurve_(world.continents.curve),
      rangeCurve_(world.ranges.curve),
      continents_(seedFor(world, "continents"), world.continents.layer, kCrustLevel),
      ranges_(seedFor(world, "ranges"), world.ranges.layer, kCrustLevel),
      coasts_(seedFor(world, "coasts"), world.coasts.layer, kCoastLevel) {
    constexpr int kSteps = 512;
    std::vector<float> noise;
    for (int i = 0; i <= kSteps; ++i) noise.push_back(static_cast<float>(2 * i - kSteps) / kSteps);
    const std::vector<float> curved = continentCurve_(noise);
    for (int i = 0; i < kSteps; ++i) {
        const float from = baseOf(curved[i]), to = baseOf(curved[i + 1]);
        if ((from < 0) != (to < 0)) shorelines_.push_back(mix(noise[i], noise[i + 1], from / (from - to)));
    }
}

/// A falling sea does move rivers, since they must go on to meet it.
float CrustNoise::baseOf(float curved) const {
    return curved * world_.continents.amplitude - std::min(world_.sea.level, 0.0F);
}

std::vector<Crust> CrustNoise::sample(const Sites& sites, std::vector<float>* shores) const {
    constexpr float kLeastUplift = 0.025F;
    constexpr Ramp kOutOfTheDeep{-120, -10};
    constexpr float kWavelengthsPerUnit = 0.7F;  // About how far the continents' noise runs to change by 1.
    constexpr float kSteepening = 1.4F;          // How much faster than a distance the sum changes.
    return sites.asPoints([&](const Points<2>& points) {
        const std::vector<float> noise = continents_.sample(points), continents = continentCurve_(noise);
        const std::vector<float> ranges = rangeCurve_(ranges_.sample(points));
        std::vector<Crust> crust(ranges.size());
        for (std::size_t i = 0; i < crust.size(); ++i) {
            const float base = baseOf(continents[i]), range = mix(1, saturate(ranges[i]), world_.ranges.strength);
            crust[i] = {base, mix(kLeastUplift, 1, range * kOutOfTheDeep(base))};
        }
        if (shores == nullptr) return crust;
        *shores = coasts_.sample(points);
        for (std::size_t i = 0; i < crust.size(); ++i) {
            float units = 1e3F;
            for (const float shoreline : shorelines_) units = std::min(units, std::abs(noise[i] - shoreline));
            const float smooth = units * kWavelengthsPerUnit * world_.continents.layer.noise.wavelength;
            (*shores)[i] =
                ((crust[i].base < 0 ? -smooth : smooth) + (*shores)[i] * world_.coasts.amplitude) / kSteepening;
        }
        return crust;
    });
}

}  // namespace yonder
