#include "yonder/terrain/sketch/fray.hpp"

#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

constexpr float frayWavelength(int octave) {
    constexpr int kShortest = 13;
    return static_cast<float>(kShortest << octave);
}

}  // namespace

float Fray::Grain::of(float uplift) const {
    constexpr float kWeakest = 0.33F, kKnoll = 0.09F;
    return std::max(uplift * mix(1, kWeakest, seam), kKnoll * knot);
}

Fray::Grain Fray::grainAt(const Samples& samples, std::size_t site) {
    const float broad = samples[7][site], middle = samples[6][site], fine = samples[5][site];
    return {smoothStep(0.3F, 0.08F, std::abs(broad + 0.3F * middle)), smoothStep(-0.1F, 0.7F, middle + 0.5F * fine)};
}

float Fray::swingAt(const Samples& samples, std::size_t site, float longest) {
    constexpr float kGain = 3;
    float sum = 0;
    for (int octave = 0; octave < kOctaves && frayWavelength(octave) <= longest; ++octave)
        sum += samples[octave][site] * kGain * frayWavelength(octave) / longest;
    return sum / std::sqrt(1 + sum * sum);
}

Fray::Fray(std::uint64_t seed, float strength) : strength_(strength) {
    for (int octave = 0; octave < kOctaves; ++octave) {
        octaves_.emplace_back(
            deriveSeed(seed, octave),
            NoiseSettings{.basis = Basis::Simplex, .octaves = 1, .wavelength = frayWavelength(octave)});
    }
}

Fray::Samples Fray::sample(const MapPoints& sites) const {
    return sites.asPoints([&](const Points<2>& points) {
        Samples samples;
        for (int octave = 0; octave < kOctaves; ++octave) {
            samples[octave].resize(sites.size());
            octaves_[octave].fill(points, samples[octave]);
        }
        return samples;
    });
}

/// Returns an octave's amplitude. Wavelengths up to a share of the radius are equally steep, and longer ones fade
/// quickly.
float Fray::amplitude(int octave, float radius) const {
    constexpr float kSteepness = 0.3F, kLongestInFull = 0.19F;
    const float wavelength = frayWavelength(octave), kept = std::min(kLongestInFull * radius / wavelength, 1.0F);
    return strength_ * kSteepness * wavelength * kept * kept;
}

void Fray::apply(const Samples& samples, float radius, std::vector<float>& distances) const {
    for (int octave = 0; octave < kOctaves; ++octave) {
        wideLoop(
            0, distances.size(),
            [out = distances.data(), noise = samples[octave].data(), scale = amplitude(octave, radius)](std::size_t i) {
                // Squaring keeps most moves small, and leaves the odd cove or headland.
                out[i] += noise[i] * std::abs(noise[i]) * scale;
            });
    }
}

float Fray::most(float radius) const {
    float sum = 0;
    for (int octave = 0; octave < kOctaves; ++octave) sum += amplitude(octave, radius);
    return sum;
}

}  // namespace yonder
