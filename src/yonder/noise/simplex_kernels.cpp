// Simplex octaves on an axis-aligned grid.
//
// The sheared lattice lines up with no row of samples, so no blending can be shared. But a vector of samples along X
// crosses only a few cells on each axis. So each cell's word is hashed once, into a table, and a lane picks its own
// from there with one shuffle.
#include <algorithm>

#include "yonder/base/system.hpp"
#include "yonder/noise/kernels.hpp"
#include "yonder/noise/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "yonder/noise/simplex_kernels.cpp"
#include <hwy/foreach_target.h>

#include "yonder/noise/basis-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {

/// Returns how far one step along `tileAxis` moves a sample along `latticeAxis`, in cells times 2^32.
template <std::size_t N>
std::uint64_t strideOf(const OctaveFrame<N>& frame, const GridTile<N>& tile, std::size_t latticeAxis,
                       std::size_t tileAxis) {
    return (std::uint64_t{frame.skew} + (latticeAxis == tileAxis ? frame.frequency : 0)) *
           static_cast<std::uint64_t>(tile.step);
}

/// Evaluates one octave over one tile.
template <std::size_t N>
class SimplexSweep {
public:
    /// Whether one vector of samples spans few enough cells for their words to fit in one vector. One is kept spare,
    /// because the first sample may lie anywhere in its cell.
    static bool suits(const OctaveFrame<N>& frame, const GridTile<N>& tile) {
        return (kLanes - 1) * strideOf(frame, tile, 0, 0) >> 32 < kLanes - 1;
    }

    void prepare(const OctaveFrame<N>& frame, const GridTile<N>& tile) {
        for (std::size_t axis = 0; axis < N; ++axis) {
            std::uint64_t furthest = frame.fraction[axis];
            for (std::size_t along = 0; along < N; ++along)
                furthest += tile.size[along] * strideOf(frame, tile, axis, along);
            const AxisLocator locator(frame, axis);
            for (std::uint32_t cell = 0; cell <= (furthest >> 32) + kLanes; cell += kLanes)
                hn::StoreU(factorOf<N>(locator.wordsFrom(cell), axis), kWord, factors_[axis] + cell);
            for (int lane = 0; lane < kLanes; ++lane) {
                const std::uint64_t ahead = lane * strideOf(frame, tile, axis, 0);
                laneFractions_[axis][lane] = static_cast<std::uint32_t>(ahead);
                laneCells_[axis][lane] = static_cast<std::int32_t>(ahead >> 32);
            }
        }
    }

    /// Adds the octave to each row of one plane, for the one vector of samples that starts at `x`.
    void addStrip(const OctaveFrame<N>& frame, const GridTile<N>& tile, int x, int plane, OctaveShape shape,
                  Floats* HWY_RESTRICT sums) const {
        // Half a cell is added to the fractions, so that a signed comparison finds where they have wrapped.
        constexpr std::uint32_t kHalf = 0x80000000U;
        std::uint64_t place[N], rowStride[N];
        Words fraction[N];
        Ints ahead[N], cells[N];
        for (std::size_t axis = 0; axis < N; ++axis) {
            place[axis] =
                frame.fraction[axis] + x * strideOf(frame, tile, axis, 0) + plane * strideOf(frame, tile, axis, 1);
            rowStride[axis] = strideOf(frame, tile, axis, N - 1);
            const Words lanes = hn::LoadU(kWord, laneFractions_[axis]) + words(kHalf);
            ahead[axis] = hn::BitCast(kInt, lanes);
            fraction[axis] = lanes + words(static_cast<std::uint32_t>(place[axis]));
            cells[axis] = hn::LoadU(kInt, laneCells_[axis]);
        }
        const Floats fold = foldMask(shape), gain = floats(frame.gain);
        for (int row = 0, count = tile.size[N - 1]; row < count; ++row) {
            AxisSample axes[N];
            for (std::size_t axis = 0; axis < N; ++axis) {
                const auto wrapped = hn::Lt(hn::BitCast(kInt, fraction[axis]), ahead[axis]);
#if HWY_TARGET == HWY_AVX3
                const Ints cell = hn::IfThenElse(wrapped, cells[axis] + hn::Set(kInt, 1), cells[axis]);
#else
                const Ints cell = cells[axis] - hn::VecFromMask(kInt, wrapped);
#endif
                const auto index = hn::IndicesFromVec(kWord, cell);
                const std::uint32_t* factors = factors_[axis] + (place[axis] >> 32);
                const Words oneOn = hn::Xor(hn::ShiftRight<9>(fraction[axis]), words(bitsOf(1.5F)));
                axes[axis] = {hn::TableLookupLanes(hn::LoadU(kWord, factors), index),
                              hn::TableLookupLanes(hn::LoadU(kWord, factors + 1), index),
                              hn::BitCast(kFloat, oneOn) - floats(1)};
                place[axis] += rowStride[axis];
                fraction[axis] = fraction[axis] + words(static_cast<std::uint32_t>(rowStride[axis]));
            }
            sums[row] = sums[row] + hn::And(simplexNoise<N>(axes), fold) * gain;
        }
    }

private:
    // A step is less than a cell along its own axis, and less than a third of that along each other.
    static constexpr int kMostCells = 2 * kTileSize + 2 * kMaxLanes;

    std::uint32_t factors_[N][kMostCells];
    std::uint32_t laneFractions_[N][kLanes];
    std::int32_t laneCells_[N][kLanes];
};

template <std::size_t N>
bool sumSimplexTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    if constexpr (kLanes < 8) {
        return false;  // Narrower vectors have no quick shuffle of words.
    } else {
        if (!std::all_of(frames.begin(), frames.end(),
                         [&](const auto& frame) { return SimplexSweep<N>::suits(frame, tile); }))
            return false;
        auto& sweeps = os::threadScratch<std::array<SimplexSweep<N>, kMaxOctaves>>();  // Too large for a small stack.
        for (std::size_t i = 0; i < frames.size(); ++i) sweeps[i].prepare(frames[i], tile);
        for (int plane = 0; plane < (N == 3 ? tile.size[1] : 1); ++plane) {
            for (int x = 0; x < tile.size[0]; x += kLanes) {
                Floats sums[kTileSize];
                for (int row = 0; row < tile.size[N - 1]; ++row) sums[row] = floats(bias);
                for (std::size_t i = 0; i < frames.size(); ++i)
                    sweeps[i].addStrip(frames[i], tile, x, plane, shape, sums);
                storeStrip(sums, x, plane, tile);
            }
        }
        return true;
    }
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace yonder {

template <std::size_t N>
bool sumSimplexOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    return YONDER_ACTIVE_KERNEL(sumSimplexTile<N>)(frames, shape, bias, tile);
}

template bool sumSimplexOnTile(std::span<const OctaveFrame<2>>, OctaveShape, float, const GridTile<2>&);
template bool sumSimplexOnTile(std::span<const OctaveFrame<3>>, OctaveShape, float, const GridTile<3>&);

}  // namespace yonder
#endif
