#pragma once

#include <array>
#include <cstdint>

#include "yonder/noise/noise.hpp"

// Where a position falls on an octave's lattice, worked out exactly in integers.
namespace yonder {

/// A place along one lattice axis, in 64.32 fixed point. The cell wraps around.
struct LatticeCoordinate {
    std::uint64_t cell = 0;
    std::uint32_t fraction = 0;

    /// Moves by `count` strides of at most one cell (2^32).
    constexpr void advance(std::int64_t count, std::uint64_t stride) {
        const std::uint64_t low = static_cast<std::uint32_t>(count) * stride + fraction;
        cell += static_cast<std::uint64_t>(count >> 32) * stride + (low >> 32);
        fraction = static_cast<std::uint32_t>(low);
    }
};

struct Octave {
    std::uint64_t seed = 0;
    std::uint32_t frequency = 0;           ///< Cells per substep, times 2^32.
    std::array<std::uint32_t, 4> phase{};  ///< Shifts the lattice, so that the zeros of the octaves do not line up.
    float gain = 0.0F;
};

/// What every octave of one noise has in common.
struct OctaveShape {
    Basis basis = Basis::Perlin;
    Interpolation interpolation = Interpolation::Quintic;
    bool absolute = false;  ///< Whether to take |n|, as billow and ridged noise do.
};

constexpr bool isCellular(Basis basis) {
    return basis >= Basis::Cellular;
}

/// Simplex noise shears its lattice by (sqrt(N + 1) - 1) / N, and shears back by (1 - 1 / sqrt(N + 1)) / N. In 1D it
/// needs neither. These are indexed by N.
inline constexpr std::array<double, 5> kSkew{0, 0, 0.36602540378443865, 1.0 / 3, 0.30901699437494745};
inline constexpr std::array<float, 5> kUnskew{0, 0, 0.21132487F, 1.0F / 6, 0.1381966F};

/// The shear of simplex noise: how far one substep along any axis moves a sample along every lattice axis, in cells
/// times 2^32.
template <std::size_t N>
constexpr std::uint32_t skewFrequency(const Octave& octave, Basis basis) {
    return basis == Basis::Simplex ? static_cast<std::uint32_t>(octave.frequency * kSkew[N]) : 0;
}

template <std::size_t N>
constexpr std::array<LatticeCoordinate, N> locate(const Octave& octave, Basis basis, const Position<N>& position,
                                                  const Offset<N>& offset) {
    const auto move = [&](LatticeCoordinate& coordinate, std::size_t axis, std::uint64_t frequency) {
        coordinate.advance(position[axis], frequency * kSubsteps);
        coordinate.advance(offset[axis], frequency);
    };
    LatticeCoordinate shear;
    if (const std::uint32_t skew = skewFrequency<N>(octave, basis); skew != 0) {
        for (std::size_t axis = 0; axis < N; ++axis) move(shear, axis, skew);
    }
    std::array<LatticeCoordinate, N> place;
    for (std::size_t axis = 0; axis < N; ++axis) {
        place[axis] = shear;
        place[axis].advance(1, octave.phase[axis]);
        move(place[axis], axis, octave.frequency);
    }
    return place;
}

/// Sixteen gradients per dimension, a row per axis, in 127ths. The top four bits of a corner's hash pick one.
using GradientRow = std::array<std::int8_t, 16>;
template <std::size_t N>
inline constexpr std::array<GradientRow, N> kGradients{};
// clang-format off
template <>  // Evenly spaced slopes.
inline constexpr std::array<GradientRow, 1> kGradients<1>{{
    {16, 32, 48, 64, 79, 95, 111, 127, -16, -32, -48, -64, -79, -95, -111, -127}}};
template <>  // Evenly spaced directions, none along an axis.
inline constexpr std::array<GradientRow, 2> kGradients<2>{{
    {124, 105, 70, 25, -25, -70, -105, -124, -124, -105, -70, -25, 25, 70, 105, 124},
    {25, 70, 105, 124, 124, 105, 70, 25, -25, -70, -105, -124, -124, -105, -70, -25}}};
template <>  // The twelve edges of a cube, and four corners that form a tetrahedron.
inline constexpr std::array<GradientRow, 3> kGradients<3>{{
    {89, -89, 89, -89, 89, -89, 89, -89, 0, 0, 0, 0, 73, 73, -73, -73},
    {89, 89, -89, -89, 0, 0, 0, 0, 89, -89, 89, -89, 73, -73, 73, -73},
    {0, 0, 0, 0, 89, 89, -89, -89, 89, 89, -89, -89, 73, -73, -73, 73}}};
template <>  // Half of the edges of a tesseract.
inline constexpr std::array<GradientRow, 4> kGradients<4>{{
    {0, 0, 0, 0, 73, 73, -73, -73, 73, 73, -73, -73, 73, 73, -73, -73},
    {73, 73, -73, -73, 0, 0, 0, 0, 73, -73, 73, -73, 73, -73, 73, -73},
    {73, -73, 73, -73, 73, -73, 73, -73, 0, 0, 0, 0, -73, 73, 73, -73},
    {73, -73, -73, 73, -73, 73, 73, -73, 73, -73, -73, 73, 0, 0, 0, 0}}};
// clang-format on

/// The same gradients times 2^24, which is the float that a gradient's byte converts to from the top of a 32-bit lane.
template <std::size_t N>
inline constexpr auto kFloatGradients = [] {
    std::array<std::array<float, 16>, N> rows{};
    for (std::size_t i = 0; i < N * 16; ++i)
        rows[i / 16][i % 16] = static_cast<float>(kGradients<N>[i / 16][i % 16]) * 0x1p24F;
    return rows;
}();

/// The squared radius at which a simplex corner's influence ends.
template <std::size_t N>
inline constexpr float kSimplexRadius2 = N == 1 ? 1.0F : 0.5F;

/// Returns the factor that brings a raw octave into [-1, 1]. Raw gradients are 127 * 2^24 long and raw values reach
/// 2^31. With unit gradients, Perlin noise peaks at sqrt(N) / 2. Simplex noise peaks where all the gradients point at
/// the sample.
template <std::size_t N>
constexpr float basisScale(Basis basis) {
    constexpr std::array<float, 5> kPerlin{0, 1.999F, 1.414F, 1.154F, 0.999F};
    constexpr std::array<float, 5> kSimplex{0, 3.16F, 99.2F, 107.6F, 108.5F};
    if (isCellular(basis)) return 0.99999F;
    if (basis == Basis::White || basis == Basis::Value) return 0.99999F * 0x1p-31F;
    return (basis == Basis::Perlin ? kPerlin[N] : kSimplex[N]) / 127.0F * 0x1p-24F;
}

}  // namespace yonder
