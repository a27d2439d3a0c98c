#pragma once

#include <vector>

#include "yonder/noise/lattice.hpp"

namespace yonder {

inline constexpr int kMaxOctaves = 16;
inline constexpr float kMaxWavelength = 131072;
inline constexpr float kMaxWarp = 16384;
/// The largest `offset_x` or `offset_z` of a layer, or of a noise in a formula.
inline constexpr int kMaxOffset = 1'000'000;

/// NoiseSettings turned into a list of octaves: the noise is `bias` plus the sum of gain times octave.
struct Noise::Plan {
    OctaveShape shape;
    bool eroded = false;
    float bias = 0.0F;
    std::vector<Octave> octaves;
    float warpSubsteps = 0.0F;
    std::vector<Plan> warps;  ///< One displacing noise per axis, or none.
};

/// Throws InputError if a setting is out of range.
Noise::Plan planNoise(std::uint64_t seed, const NoiseSettings& settings, std::int64_t spacing);

}  // namespace yonder
