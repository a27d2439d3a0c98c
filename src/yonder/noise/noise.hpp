#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>

#include "yonder/error.hpp"
#include "yonder/noise/hash.hpp"

// The entry point of this folder, which knows nothing of terrain. Read the sources in this order:
//
//   hash.hpp            a seed and a lattice point give 32 random bits
//   plan.cpp            settings become a list of octaves
//   lattice.hpp         where a position falls on an octave's lattice
//   basis-inl.hpp       one octave of value, Perlin or simplex noise
//   noise.cpp           the sum of the octaves, for a point, a batch or a grid
//   point_kernels.cpp   the loop over a batch. kernels.hpp declares all the kernels, and simd.hpp picks their build
//
// The grid and simplex kernels give the same bits faster, and the cellular and gully kernels add kinds of noise.
// rng.hpp and wide.hpp stand alone. The avalanche test, the published hashes and the tile map are for teaching.
namespace yonder {

/// What one octave is made of. White has one flat value for each lattice cell. The three cellular kinds scatter the
/// same points, one in each cell, and find the nearest. Cellular is the distance to it: -1 at the point, and 1 a
/// wavelength away. CellularEdge is the distance to the edge of its region: -1 on the edge, and 1 half a wavelength in.
/// CellularValue is one flat value for that region.
enum class Basis { White, Value, Perlin, Simplex, Cellular, CellularEdge, CellularValue };

/// How octaves are summed. Billow is |n| and ridged is 1 - |n|, both stretched to [-1, 1]. Eroded is two ridged
/// octaves, damped by slope, and then octaves of gullies that each run down the slope of those before them.
enum class Fractal { Fbm, Billow, Ridged, Eroded };

/// How value and Perlin noise blend across a cell.
enum class Interpolation { Linear, Quintic };

struct NoiseSettings {
    Basis basis = Basis::Perlin;
    Fractal fractal = Fractal::Fbm;
    int octaves = 4;           ///< 1 to 16. Octaves finer than one block are left out.
    float wavelength = 64.0F;  ///< The first octave's cell in blocks, 1 to 131072.
    float lacunarity = 2.0F;   ///< How much finer each octave is than the one before, 1 to 4.
    float persistence = 0.5F;  ///< The strength of each octave relative to the one before, 0 to 1.
    float warp = 0.0F;         ///< How far another noise may displace the input, 0 to 16384 blocks.
    Interpolation interpolation = Interpolation::Quintic;

    bool operator==(const NoiseSettings&) const = default;
};

/// Places between blocks are counted in whole substeps, so that they are as exact at 10^18 as at 0.
inline constexpr std::int32_t kSubsteps = 64;

/// A displacement in substeps. Each component must lie within ±2^30.
template <std::size_t N>
using Offset = std::array<std::int32_t, N>;

/// `size` samples along each axis, `step` blocks apart. Results run along X, then Z, then Y: [z][x] or [y][z][x].
template <std::size_t N>
struct Grid {
    Position<N> origin{};
    std::array<int, N> size{};
    std::int64_t step = 1;
};

/// Arbitrary points: point i lies `offsets[axis][i]` substeps (within ±2^30) from `origin`.
template <std::size_t N>
struct Points {
    Position<N> origin{};
    std::array<std::span<const std::int32_t>, N> offsets;
};

/// Fractal noise in [-1, 1]. Immutable and cheap to copy, so any number of threads may share one.
/// `at` and every `fill` give the same bits for the same place, on every processor.
class Noise {
public:
    /// `spacing` is how far apart, in blocks, the samples will be. Octaves too fine for it fade to their mean.
    /// Throws InputError if a setting is out of range.
    Noise(std::uint64_t seed, const NoiseSettings& settings, std::int64_t spacing = 1);

    /// One sample in 1 to 4 dimensions: `noise.at<2>({x, z})`.
    template <std::size_t N>
    [[nodiscard]] float at(const Position<N>& position, const Offset<N>& offset = {}) const;

    /// Many samples, with SIMD. Throws std::invalid_argument unless `out` has one float for each.
    void fill(const Grid<2>& grid, std::span<float> out) const;
    void fill(const Grid<3>& grid, std::span<float> out) const;
    void fill(const Points<2>& points, std::span<float> out) const;
    void fill(const Points<3>& points, std::span<float> out) const;

    struct Plan;  ///< Internal.

private:
    std::shared_ptr<const Plan> plan_;
};

}  // namespace yonder
