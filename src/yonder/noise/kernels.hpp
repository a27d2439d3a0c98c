#pragma once

#include <algorithm>
#include <span>

#include "yonder/noise/plan.hpp"

// The SIMD kernels, as seen from ordinary code. Each call runs on the thread's active SimdTarget.
namespace yonder {

inline constexpr int kMaxLanes = 16;             ///< Batches are padded to a multiple of this.
inline constexpr std::size_t kBatchSize = 1024;  ///< The most points in a batch: it stays in the first-level cache.
inline constexpr int kTileSize = 80;             ///< The most samples along one axis of a GridTile.

/// The most samples along one axis of a tile if they are `step` blocks apart. Its offsets have to fit 32 bits.
constexpr int tileEdgeFor(std::int64_t step) {
    return static_cast<int>(std::clamp<std::int64_t>((1 << 22) / step, 1, kTileSize));
}

/// One octave seen from the origin of a batch. Lanes hold only the low half of a cell number; the upper half, the
/// same for the whole batch, is in the key.
template <std::size_t N>
struct OctaveFrame {
    std::array<std::uint32_t, N> cell;
    std::array<std::uint32_t, N> fraction;
    std::array<detail::AxisKey, N> key;
    std::uint32_t frequency;
    std::uint32_t skew;
    float gain;  ///< Includes the basis scale.
};

/// A part of a Grid, and where its results go.
template <std::size_t N>
struct GridTile {
    std::array<int, N> size;
    std::int32_t step;  ///< In substeps.
    float* out;
    std::size_t rowStride;
    std::size_t planeStride;
};

/// The raw value of one octave at one place, anywhere.
template <std::size_t N>
float sampleOctave(std::uint64_t seed, OctaveShape shape, const std::array<LatticeCoordinate, N>& place);

/// At least the largest magnitude among `offsets`, whose length is a multiple of kMaxLanes.
std::uint64_t reachOf(std::span<const std::int32_t> offsets);

/// Adds one octave to `sums`, whose length is a multiple of kMaxLanes.
template <std::size_t N>
void addOctave(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
               std::span<float> sums);

/// Eroded noise so far, at each point of a batch. Slopes are per cell of the first octave.
struct Relief {
    float *height, *slopeX, *slopeZ;
};

/// The most that one octave of gullies adds to a Relief.
struct GullyDepth {
    float height, slope;
};

/// Adds one octave of gullies to `count` points, a multiple of kMaxLanes.
void cutGullies(const OctaveFrame<2>& frame, GullyDepth depth, const std::array<const std::int32_t*, 2>& offsets,
                const Relief& relief, std::size_t count);

/// The same for one point, anywhere.
void cutGullyAt(std::uint64_t seed, const std::array<LatticeCoordinate, 2>& place, GullyDepth depth,
                const Relief& relief, std::size_t index);

/// Writes `bias` plus all the octaves. White, value or Perlin noise.
template <std::size_t N>
void sumOctavesOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile);

/// The same for simplex noise. False, and nothing is written, if the octaves are too fine or the target too narrow.
template <std::size_t N>
bool sumSimplexOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile);

/// The same three jobs for the cellular bases, which look at a cell's neighbours and not at its corners.
namespace cellular {

template <std::size_t N>
float sampleOctave(std::uint64_t seed, OctaveShape shape, const std::array<LatticeCoordinate, N>& place);

template <std::size_t N>
void addOctave(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
               std::span<float> sums);

template <std::size_t N>
void sumOctavesOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile);

}  // namespace cellular

}  // namespace yonder
