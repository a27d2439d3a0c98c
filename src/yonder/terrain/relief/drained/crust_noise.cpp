#include "yonder/terrain/relief/drained/crust_noise.hpp"

#include <cmath>

namespace yonder {
namespace {

constexpr int kCrustLevel = 9;  // Trunk nodes are too far apart to show finer octaves.
constexpr int kCoastLevel = 2;  // Even the finest nodes cannot show finer octaves than this level's.

}  // namespace

CrustNoise::CrustNoise(const WorldSettings& world)
    : world_(world),
      continentCurve_(world.continents.curve),
      rangeCurve_(world.ranges.curve),
      continents_(world, "continents", kCrustLevel),
      plainContinents_(seedFor(world, "continents"), world.continents.layer, kCrustLevel),
      ranges_(world, "ranges", kCrustLevel),
      coasts_(world, "coasts", kCoastLevel) {
    constexpr int kSteps = 512;
    std::vector<float> noise;
    for (int i = 0; i <= kSteps; ++i) noise.push_back(static_cast<float>(2 * i - kSteps) / kSteps);
    const std::vector<float> curved = continentCurve_(noise);
    for (int i = 0; i < kSteps; ++i) {
        const float from = baseOf(curved[i]), to = baseOf(curved[i + 1]);
        if ((from < 0) != (to < 0)) shorelines_.push_back(mix(noise[i], noise[i + 1], from / (from - to)));
    }
}

/// A lower sea level is part of the crust, and so moves rivers, since they must run further to meet the sea.
float CrustNoise::baseOf(float curved) const {
    return curved * world_.continents.amplitude - std::min(world_.sea.level, 0.0F);
}

/// How much steeper the continents' formula is than its plain noise. A formula may climb out of the sea much faster
/// than the noise does, and the coast is then nearer than its value suggests.
std::vector<float> CrustNoise::extraSteepness(const Points<2>& points) const {
    constexpr std::int64_t kReach = 256;
    const auto steepnessOf = [&](const Layer& layer) {
        const auto moved = [&](std::int64_t east, std::int64_t south) {
            return layer.sample(Points<2>{{points.origin[0] + east, points.origin[1] + south}, points.offsets});
        };
        const std::vector<float> east = moved(kReach, 0), west = moved(-kReach, 0), south = moved(0, kReach);
        std::vector<float> slopes = moved(0, -kReach);
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            const float across = east[i] - west[i], down = south[i] - slopes[i];
            slopes[i] = std::sqrt(across * across + down * down) / (2 * kReach);
        }
        return slopes;
    };
    std::vector<float> extra = steepnessOf(continents_);
    const std::vector<float> plain = steepnessOf(plainContinents_);
    for (std::size_t i = 0; i < extra.size(); ++i) extra[i] = std::max(extra[i] - plain[i], 0.0F);
    return extra;
}

std::vector<Crust> CrustNoise::sample(const MapPoints& mapPoints, std::vector<float>* shores) const {
    constexpr float kLeastUplift = 0.025F;
    constexpr Ramp kOutOfTheDeep{-120, -10};
    constexpr float kWavelengthsPerUnit = 0.7F;  // The noise changes by 1 over about this many wavelengths.
    // The sum of the two noises changes this much faster than a true distance.
    constexpr float kSteepening = 1.4F;
    return mapPoints.asPoints([&](const Points<2>& points) {
        const std::vector<float> noise = continents_.sample(points), continents = continentCurve_(noise);
        const std::vector<float> ranges = rangeCurve_(ranges_.sample(points));
        std::vector<Crust> crust(ranges.size());
        for (std::size_t i = 0; i < crust.size(); ++i) {
            const float base = baseOf(continents[i]), range = mix(1, saturate(ranges[i]), world_.ranges.strength);
            crust[i] = {base, mix(kLeastUplift, 1, range * kOutOfTheDeep(base))};
        }
        if (shores == nullptr) return crust;
        *shores = coasts_.sample(points);
        const std::vector<float> steeper =
            world_.formulas.continents.empty() ? std::vector<float>() : extraSteepness(points);
        const float wavelength = world_.continents.layer.noise.wavelength;
        for (std::size_t i = 0; i < crust.size(); ++i) {
            float units = 1e3F;
            for (const float shoreline : shorelines_) units = std::min(units, std::abs(noise[i] - shoreline));
            float smooth = units * kWavelengthsPerUnit * wavelength;
            if (!steeper.empty()) smooth /= 1 + steeper[i] * kWavelengthsPerUnit * wavelength;
            (*shores)[i] =
                ((crust[i].base < 0 ? -smooth : smooth) + (*shores)[i] * world_.coasts.amplitude) / kSteepening;
        }
        return crust;
    });
}

}  // namespace yonder
