// Octaves on an axis-aligned grid, where the samples in one cell share their work.
//
// Lanes run along X. X is collapsed once per lattice line, and Y once per line and plane of samples. Only Z, which
// takes seven multiplies and adds, is collapsed once per sample. The arithmetic is the same as for a single point, and
// so are the results.
#include <algorithm>
#include <vector>

#include "yonder/base/system.hpp"
#include "yonder/noise/kernels.hpp"
#include "yonder/noise/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "yonder/noise/grid_kernels.cpp"
#include <hwy/foreach_target.h>

#include "yonder/noise/basis-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {

inline constexpr int kMaxLines = 2 * kTileSize;

template <std::size_t N>
HWY_INLINE AxisSample samplesFrom(const OctaveFrame<N>& frame, std::size_t axis, int first, std::int32_t step) {
    return AxisLocator(frame, axis)
        .after(Frequency(frame.frequency).over(hn::Mul(hn::Iota(kInt, first), hn::Set(kInt, step))));
}

/// The samples along Y or Z, and the lattice lines that they lie between.
struct AxisTable {
    float weights[3][kTileSize];
    std::uint8_t lineBelow[kTileSize];  ///< The lattice line below each sample. The line above it is the next one.
    std::uint32_t lineWords[kMaxLines + 1];
    int lineCount;

    template <std::size_t N>
    void build(const OctaveFrame<N>& frame, OctaveShape shape, std::size_t axis, const GridTile<N>& tile) {
        std::uint32_t low[kTileSize];
        std::uint32_t high[kTileSize];
        const int count = tile.size[axis];
        for (int i = 0; i < count; i += kLanes) {
            const AxisSample sample = samplesFrom(frame, axis, i, tile.step);
            const Weights shares = weightsAt(sample.fraction, shape);
            hn::StoreU(sample.low, kWord, low + i);
            hn::StoreU(sample.high, kWord, high + i);
            hn::StoreU(shares.high, kFloat, weights[0] + i);
            hn::StoreU(shares.lowSlope, kFloat, weights[1] + i);
            hn::StoreU(shares.highSlope, kFloat, weights[2] + i);
        }
        // Number the lattice lines. Two walls with equal words are the same line.
        int line = 0;
        for (int i = 0; i < count; ++i) {
            if (i > 0) line += static_cast<int>(low[i] != low[i - 1]) << static_cast<int>(low[i] != high[i - 1]);
            lineBelow[i] = static_cast<std::uint8_t>(line);
            lineWords[line] = low[i];
            lineWords[line + 1] = high[i];
        }
        lineCount = line + 2;
    }

    [[nodiscard]] HWY_INLINE Weights at(int i) const {
        return {floats(weights[0][i]), floats(weights[1][i]), floats(weights[2][i])};
    }
};

/// One octave's work on a strip of the tile that is one vector wide.
template <bool Gradient, std::size_t N>
struct OctaveStrip {
    AxisSample x;
    Weights xWeights;
    AxisTable y, z;
    Patch<N> planes[2][kMaxLines];  ///< The patch on each Z line after X is collapsed, for an even and an odd Y line.
    int nextPlane;

    [[nodiscard]] HWY_INLINE Patch<N> onLine(std::uint32_t hash) const {
        return collapseThrough<Gradient, 0, N>(words(hash), &x, &xWeights);
    }

    /// Collapses every axis but Z for the samples of one plane.
    HWY_INLINE void collapseToLines(int plane, Patch<N>* HWY_RESTRICT lines) {
        if constexpr (N == 2) {
            for (int line = 0; line < z.lineCount; ++line) lines[line] = onLine(z.lineWords[line]);
        } else {
            const int below = y.lineBelow[plane];
            for (; nextPlane <= below + 1; ++nextPlane) {
                for (int line = 0; line < z.lineCount; ++line) {
                    planes[nextPlane & 1][line] = onLine(detail::chain(z.lineWords[line], y.lineWords[nextPlane]));
                }
            }
            const Weights shares = y.at(plane);
            for (int line = 0; line < z.lineCount; ++line) {
                lines[line] = collapse<Gradient, 1>(planes[below & 1][line], planes[~below & 1][line], shares);
            }
        }
    }

    HWY_INLINE void addPlane(int plane, int rows, Floats fold, Floats gain, Floats* HWY_RESTRICT sums) {
        Patch<N> lines[kMaxLines];
        collapseToLines(plane, lines);
        for (int row = 0; row < rows; ++row) {
            const Patch<N>* below = lines + z.lineBelow[row];
            sums[row] =
                sums[row] + hn::And(collapse<Gradient, N - 1>(below[0], below[1], z.at(row)).value, fold) * gain;
        }
    }
};

/// Returns per-thread storage for the strips, which are too large for a small stack.
template <class Strip>
Strip* scratchStrips(std::size_t count) {
    struct alignas(64) Room {
        std::byte bytes[sizeof(Strip)];
    };
    auto& rooms = os::threadScratch<std::vector<Room>>();
    if (rooms.size() < count) rooms.resize(count);
    return reinterpret_cast<Strip*>(rooms.data());
}

template <bool Gradient, std::size_t N>
void sumStrips(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    auto* strips = scratchStrips<OctaveStrip<Gradient, N>>(frames.size());
    for (std::size_t i = 0; i < frames.size(); ++i) {
        if constexpr (N == 3) strips[i].y.build(frames[i], shape, 1, tile);
        strips[i].z.build(frames[i], shape, N - 1, tile);
    }
    const int rows = tile.size[N - 1];
    for (int x = 0; x < tile.size[0]; x += kLanes) {
        for (std::size_t i = 0; i < frames.size(); ++i) {
            strips[i].x = samplesFrom(frames[i], 0, x, tile.step);
            strips[i].xWeights = weightsAt(strips[i].x.fraction, shape);
            strips[i].nextPlane = 0;
        }
        for (int plane = 0; plane < (N == 3 ? tile.size[1] : 1); ++plane) {
            Floats sums[kTileSize];
            for (int row = 0; row < rows; ++row) sums[row] = floats(bias);
            for (std::size_t i = 0; i < frames.size(); ++i) {
                strips[i].addPlane(plane, rows, foldMask(shape), floats(frames[i].gain), sums);
            }
            storeStrip(sums, x, plane, tile);
        }
    }
}

template <std::size_t N>
void sumTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    if (shape.basis == Basis::Perlin) return sumStrips<true>(frames, shape, bias, tile);
    sumStrips<false>(frames, shape, bias, tile);
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace yonder {

template <std::size_t N>
void sumOctavesOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    YONDER_ACTIVE_KERNEL(sumTile<N>)(frames, shape, bias, tile);
}

template void sumOctavesOnTile(std::span<const OctaveFrame<2>>, OctaveShape, float, const GridTile<2>&);
template void sumOctavesOnTile(std::span<const OctaveFrame<3>>, OctaveShape, float, const GridTile<3>&);

}  // namespace yonder
#endif
