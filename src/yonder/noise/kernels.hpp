#pragma once

#include <algorithm>
#include <span>

#include "yonder/noise/plan.hpp"

// The SIMD kernels, as seen from ordinary code. Each call runs on the thread's active SimdTarget.
namespace yonder {

inline constexpr int kMaxLanes = 16;  ///< Batches are padded to a multiple of this.
/// The most points in a batch, chosen so that it stays in the first-level cache.
inline constexpr std::size_t kBatchSize = 1024;
inline constexpr int kTileSize = 80;  ///< The most samples along one axis of a GridTile.

/// The most samples along one axis of a tile if they are `step` blocks apart. Its offsets have to fit 32 bits.
constexpr int tileEdgeFor(std::int64_t step) {
    return static_cast<int>(std::clamp<std::int64_t>((1 << 22) / step, 1, kTileSize));
}

/// One octave's lattice, relative to the origin of a batch. Lanes hold only the low half of a cell number. The upper
/// half is the same for the whole batch, and is part of `key`.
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

/// Returns the raw value of one octave at one place, which may be anywhere in the world.
template <std::size_t N>
float sampleOctave(std::uint64_t seed, OctaveShape shape, const std::array<LatticeCoordinate, N>& place);

/// Returns the largest magnitude among `offsets`, whose length must be a multiple of kMaxLanes.
std::uint64_t reachOf(std::span<const std::int32_t> offsets);

/// Adds one octave to `sums`, whose length is a multiple of kMaxLanes.
template <std::size_t N>
void addOctave(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
               std::span<float> sums);

/// The sum of the octaves of eroded noise so far, at each point of a batch. Slopes are per cell of the first octave.
struct ErodedSum {
    float *height, *slopeX, *slopeZ;
};

/// The most that one octave of gullies adds to the height and to the slope.
struct GullyDepth {
    float height, slope;
};

/// Adds one octave of gullies to `count` points, a multiple of kMaxLanes.
void cutGullies(const OctaveFrame<2>& frame, GullyDepth depth, const std::array<const std::int32_t*, 2>& offsets,
                const ErodedSum& eroded, std::size_t count);

/// Adds one octave of gullies to one point, which may be anywhere in the world.
void cutGullyAt(std::uint64_t seed, const std::array<LatticeCoordinate, 2>& place, GullyDepth depth,
                const ErodedSum& eroded, std::size_t index);

/// Fills a tile with `bias` plus all the octaves of a white, value or Perlin noise.
template <std::size_t N>
void sumOctavesOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile);

/// The same for simplex noise. Returns false, and writes nothing, if the octaves are too fine or the target's vectors
/// are too narrow.
template <std::size_t N>
bool sumSimplexOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile);

/// The same functions for the cellular bases, which look at a cell's neighbours rather than at its corners.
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
