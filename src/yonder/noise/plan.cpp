#include "yonder/noise/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "yonder/error.hpp"

namespace yonder {
namespace {

constexpr std::uint64_t kWarpPurpose = 100;  // Octaves use 0 to 15.

void requireWithin(std::string_view name, double value, double low, double high) {
    if (value >= low && value <= high) return;
    throw InputError(fmt::format("{} is {:g}; it must be {:g} to {:g}", name, value, low, high));
}

/// Returns how much of an octave to keep: 1 if it has two or more samples to a cell, falling to 0 at one sample. At a
/// spacing of one block, all of it is kept.
double visibility(double wavelength, std::int64_t spacing) {
    return spacing == 1 ? 1.0 : std::clamp(wavelength / static_cast<double>(spacing) - 1.0, 0.0, 1.0);
}

/// The mean of |n| in 2D. It replaces a billow or ridged octave that has faded out.
double meanMagnitude(Basis basis) {
    constexpr std::array kMeans{0.5, 0.38, 0.25, 0.47, 0.32, 0.5, 0.5};
    return kMeans[static_cast<std::size_t>(basis)];
}

/// The mean of n, which replaces any other octave that has faded out. Only the cellular distances have a mean other
/// than 0.
double meanValue(Basis basis) {
    return basis == Basis::Cellular ? -0.17 : basis == Basis::CellularEdge ? -0.33 : 0;
}

Octave makeOctave(std::uint64_t seed, double wavelength, double gain) {
    Octave octave{
        seed, static_cast<std::uint32_t>(std::llround(0x1p32 / kSubsteps / wavelength)), {}, static_cast<float>(gain)};
    for (std::size_t axis = 0; axis < octave.phase.size(); ++axis) {
        octave.phase[axis] = static_cast<std::uint32_t>(deriveSeed(seed, axis));
    }
    return octave;
}

}  // namespace

Noise::Plan planNoise(std::uint64_t seed, const NoiseSettings& settings, std::int64_t spacing) {
    requireWithin("octaves", settings.octaves, 1, kMaxOctaves);
    requireWithin("wavelength", settings.wavelength, 1, kMaxWavelength);
    requireWithin("lacunarity", settings.lacunarity, 1, 4);
    requireWithin("persistence", settings.persistence, 0, 1);
    requireWithin("warp", settings.warp, 0, kMaxWarp);
    requireWithin("spacing", static_cast<double>(spacing), 1, 0x1p62);

    Noise::Plan plan;
    const bool folded = settings.fractal == Fractal::Billow || settings.fractal == Fractal::Ridged;
    plan.shape = {settings.basis, settings.interpolation, folded};
    plan.eroded = settings.fractal == Fractal::Eroded;

    // Billow is 2|n| - 1 and ridged is its negative.
    const double sign = settings.fractal == Fractal::Ridged ? -1.0 : 1.0;
    double wavelength = settings.wavelength;
    double amplitude = 1.0;
    double total = 0.0;
    double bias = 0.0;
    for (int i = 0; i < settings.octaves && wavelength >= 1.0 && amplitude > 0x1p-40; ++i) {
        const double visible = visibility(wavelength, spacing);
        if (visible > 0.0) {
            plan.octaves.push_back(
                makeOctave(deriveSeed(seed, i), wavelength, amplitude * visible * (folded ? 2 * sign : 1)));
        }
        if (folded) bias += sign * amplitude * (2.0 * meanMagnitude(settings.basis) * (1.0 - visible) - 1.0);
        if (!folded) bias += amplitude * meanValue(settings.basis) * (1.0 - visible);
        total += amplitude;
        amplitude *= settings.persistence;
        wavelength /= settings.lacunarity;
    }
    for (Octave& octave : plan.octaves) octave.gain = static_cast<float>(octave.gain / total);
    plan.bias = static_cast<float>(bias / total);

    if (settings.warp > 0.0F) {
        plan.warpSubsteps = settings.warp * kSubsteps;
        const NoiseSettings displacement{.octaves = 2, .wavelength = std::max(settings.wavelength * 0.5F, 1.0F)};
        for (std::uint64_t axis = 0; axis < 4; ++axis) {
            plan.warps.push_back(planNoise(deriveSeed(seed, kWarpPurpose + axis), displacement, spacing));
        }
    }
    return plan;
}

}  // namespace yonder
