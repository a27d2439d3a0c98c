// Cellular noise: each lattice cell has one point, and a sample looks at those of the 3^N cells around it.
//
// The cells are taken in three slabs along the last axis. A slab's work does not depend on where a sample is along that
// axis, so a grid does it once for many rows. The arithmetic is the same as for a single point, and so are the results.
#include <algorithm>

#include "yonder/noise/kernels.hpp"
#include "yonder/noise/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "yonder/noise/cellular_kernels.cpp"
#include <hwy/foreach_target.h>

#include "yonder/noise/basis-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {

/// How far a point may lie from the middle of its cell. With more, a point two cells away would often be the nearest,
/// and be missed.
inline constexpr float kJitter = 0.4F;

/// A sample's place along one axis: the words of its cell and of those on either side, and how far across it is.
struct Neighbours {
    Words word[3];
    Floats fraction;
};

HWY_INLINE Neighbours neighboursAfter(const AxisLocator& locator, const LatticeShift& shift) {
    const AxisSample sample = locator.after(shift);
    return {{locator.wordBefore(shift), sample.low, sample.high}, sample.fraction};
}

/// The points of the cells around a sample that share one place along the last axis.
template <std::size_t N>
struct Slab {
    static constexpr int kPoints = N == 1 ? 1 : N == 2 ? 3 : N == 3 ? 9 : 27;

    Floats aside[kPoints];  ///< The square of the distance, over all axes but the last.
    /// Each point, relative to the sample. Along the last axis it is relative to the middle of its cell.
    Floats place[N][kPoints];
    Words hash[kPoints];  ///< The cell's worldHash.

    HWY_INLINE void build(Words lastWord, const Neighbours* axes) {
        HWY_UNROLL(9)
        for (int i = 0; i < kPoints; ++i) {
            int side[N]{};
            Words bits = lastWord;
            for (int axis = static_cast<int>(N) - 2, rest = i; axis >= 0; --axis, rest /= 3) {
                side[axis] = rest % 3;
                bits = chainWords<N>(bits, axes[axis].word[side[axis]], axis);
            }
            hash[i] = bits = finishHashes(bits);
            aside[i] = floats(0);
            for (std::size_t axis = 0; axis < N; ++axis, bits = hn::ShiftLeft < N == 1 ? 0 : 32 / N > (bits)) {
                place[axis][i] = signedToFloats(bits) * floats(kJitter * 0x1p-31F);
                if (axis == N - 1) break;
                place[axis][i] = place[axis][i] - fromMiddle(axes[axis].fraction, side[axis]);
                const Floats square = place[axis][i] * place[axis][i];
                aside[i] = axis == 0 ? square : aside[i] + square;
            }
        }
    }

    /// Returns a sample's position relative to the middle of a cell. `side` is 0 for the cell before its own, 1 for its
    /// own, and 2 for the next.
    static HWY_INLINE Floats fromMiddle(Floats fraction, int side) {
        return fraction + floats(0.5F - static_cast<float>(side));
    }
};

/// Three slabs, and a sample's place across the middle one.
template <std::size_t N>
struct Neighbourhood {
    static constexpr int kPoints = Slab<N>::kPoints;

    const Slab<N>* slabs[3];
    Floats fraction;

    [[nodiscard]] HWY_INLINE Floats along(int side, int i) const {
        return slabs[side]->place[N - 1][i] - Slab<N>::fromMiddle(fraction, side);
    }

    [[nodiscard]] HWY_INLINE Floats squareTo(int side, int i) const {
        return slabs[side]->aside[i] + along(side, i) * along(side, i);
    }

    [[nodiscard]] HWY_INLINE Floats toPoint() const {
        Floats least[3];
        HWY_UNROLL(3)
        for (int side = 0; side < 3; ++side) {
            least[side] = squareTo(side, 0);
            HWY_UNROLL(9)
            for (int i = 1; i < kPoints; ++i) least[side] = hn::Min(least[side], squareTo(side, i));
        }
        return hn::Sqrt(hn::Min(hn::Min(least[0], least[1]), least[2]));
    }

    [[nodiscard]] HWY_INLINE Words nearestHash() const {
        Floats least = floats(100);
        Words hash = words(0);
        HWY_UNROLL(3)
        for (int side = 0; side < 3; ++side) {
            HWY_UNROLL(9)
            for (int i = 0; i < kPoints; ++i) {
                const Floats square = squareTo(side, i);
                hash = hn::IfThenElse(hn::RebindMask(kWord, hn::Lt(square, least)), slabs[side]->hash[i], hash);
                least = hn::Min(least, square);
            }
        }
        return hash;
    }

    /// Returns twice the distance to the edge of the nearest point's region. The edges lie halfway between that point
    /// and each other point.
    [[nodiscard]] HWY_INLINE Floats toEdge() const {
        Floats squares[3][kPoints], least = floats(100), nearest[N];
        for (Floats& coordinate : nearest) coordinate = floats(0);
        HWY_UNROLL(3)
        for (int side = 0; side < 3; ++side) {
            HWY_UNROLL(9)
            for (int i = 0; i < kPoints; ++i) {
                squares[side][i] = squareTo(side, i);
                const auto isNearer = hn::Lt(squares[side][i], least);
                least = hn::Min(least, squares[side][i]);
                for (std::size_t axis = 0; axis < N; ++axis) {
                    const Floats coordinate = axis == N - 1 ? along(side, i) : slabs[side]->place[axis][i];
                    nearest[axis] = hn::IfThenElse(isNearer, coordinate, nearest[axis]);
                }
            }
        }
        // Without this, the nearest point's edge with itself would be 0 / 0 away, rather than infinitely far.
        least = least - floats(0x1p-20F);
        Floats wall = floats(1);
        HWY_UNROLL(3)
        for (int side = 0; side < 3; ++side) {
            HWY_UNROLL(9)
            for (int i = 0; i < kPoints; ++i) {
                Floats apart = along(side, i) - nearest[N - 1];
                apart = apart * apart;
                for (std::size_t axis = 0; axis + 1 < N; ++axis) {
                    const Floats gap = slabs[side]->place[axis][i] - nearest[axis];
                    apart = apart + gap * gap;
                }
                const Floats lead = squares[side][i] - least;
                wall = hn::Min(wall, lead * lead / apart);
            }
        }
        return hn::Sqrt(wall);
    }

    /// One octave, from -1 to 1.
    template <Basis Kind>
    [[nodiscard]] HWY_INLINE Floats noise() const {
        if constexpr (Kind == Basis::CellularValue) {
            return signedToFloats(finishHashes(nearestHash())) * floats(0x1p-31F);
        } else {
            return hn::Min(Kind == Basis::Cellular ? toPoint() : toEdge(), floats(1)) * floats(2) - floats(1);
        }
    }
};

template <std::size_t N>
HWY_INLINE Floats cellularAt(const Neighbours* axes, OctaveShape shape) {
    Slab<N> slabs[3];
    for (int side = 0; side < 3; ++side) slabs[side].build(axes[N - 1].word[side], axes);
    const Neighbourhood<N> near{{slabs, slabs + 1, slabs + 2}, axes[N - 1].fraction};
    return hn::And(shape.basis == Basis::Cellular       ? near.template noise<Basis::Cellular>()
                   : shape.basis == Basis::CellularEdge ? near.template noise<Basis::CellularEdge>()
                                                        : near.template noise<Basis::CellularValue>(),
                   foldMask(shape));
}

template <std::size_t N>
void addCellular(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
                 std::span<float> sums) {
    const Frequency frequency(frame.frequency);
    for (std::size_t i = 0; i < sums.size(); i += kLanes) {
        Neighbours axes[N];
        for (std::size_t axis = 0; axis < N; ++axis)
            axes[axis] = neighboursAfter({frame, axis}, frequency.over(hn::LoadU(kInt, offsets[axis] + i)));
        hn::StoreU(hn::LoadU(kFloat, &sums[i]) + cellularAt<N>(axes, shape) * floats(frame.gain), kFloat, &sums[i]);
    }
}

template <std::size_t N>
HWY_INLINE Neighbours neighboursFrom(const OctaveFrame<N>& frame, std::size_t axis, int first, std::int32_t step) {
    return neighboursAfter({frame, axis},
                           Frequency(frame.frequency).over(hn::Mul(hn::Iota(kInt, first), hn::Set(kInt, step))));
}

/// The Neighbours of each sample along Y or Z of a tile.
struct NeighbourTable {
    std::uint32_t word[3][kTileSize];
    float fraction[kTileSize];

    template <std::size_t N>
    HWY_INLINE void build(const OctaveFrame<N>& frame, std::size_t axis, const GridTile<N>& tile) {
        for (int i = 0; i < tile.size[axis]; i += kLanes) {
            const Neighbours some = neighboursFrom(frame, axis, i, tile.step);
            for (int side = 0; side < 3; ++side) hn::StoreU(some.word[side], kWord, word[side] + i);
            hn::StoreU(some.fraction, kFloat, fraction + i);
        }
    }

    [[nodiscard]] HWY_INLINE Neighbours at(int i) const {
        return {{words(word[0][i]), words(word[1][i]), words(word[2][i])}, floats(fraction[i])};
    }
};

/// Adds one octave to a strip of rows that is one vector wide. A row in the next cell needs only one new slab.
template <Basis Kind, std::size_t N>
void addToStrip(const Neighbours* axes, const NeighbourTable& z, OctaveShape shape, float gain,
                std::span<Floats> sums) {
    Slab<N> slabs[3];
    int first = 0;
    for (std::size_t row = 0; row < sums.size(); ++row) {
        if (row == 0 || z.word[1][row] != z.word[1][row - 1]) {
            const bool isNext = row > 0 && z.word[1][row] == z.word[2][row - 1];
            first = (first + 1) % 3;
            for (int side = isNext ? 2 : 0; side < 3; ++side)
                slabs[(first + side) % 3].build(words(z.word[side][row]), axes);
        }
        const Neighbourhood<N> near{{slabs + first, slabs + (first + 1) % 3, slabs + (first + 2) % 3},
                                    floats(z.fraction[row])};
        sums[row] = sums[row] + hn::And(near.template noise<Kind>(), foldMask(shape)) * floats(gain);
    }
}

template <std::size_t N>
void sumCellularTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    const auto add = shape.basis == Basis::Cellular       ? addToStrip<Basis::Cellular, N>
                     : shape.basis == Basis::CellularEdge ? addToStrip<Basis::CellularEdge, N>
                                                          : addToStrip<Basis::CellularValue, N>;
    NeighbourTable tables[kMaxOctaves][N - 1];
    for (std::size_t i = 0; i < frames.size(); ++i) {
        for (std::size_t axis = 1; axis < N; ++axis) tables[i][axis - 1].build(frames[i], axis, tile);
    }
    const std::size_t rows = tile.size[N - 1];
    for (int plane = 0; plane < (N == 3 ? tile.size[1] : 1); ++plane) {
        for (int x = 0; x < tile.size[0]; x += kLanes) {
            Floats sums[kTileSize];
            for (std::size_t row = 0; row < rows; ++row) sums[row] = floats(bias);
            for (std::size_t i = 0; i < frames.size(); ++i) {
                const Neighbours axes[2]{neighboursFrom(frames[i], 0, x, tile.step), tables[i][0].at(plane)};
                add(axes, tables[i][N - 2], shape, frames[i].gain, {sums, rows});
            }
            storeStrip(sums, x, plane, tile);
        }
    }
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace yonder::cellular {

template <std::size_t N>
float sampleOctave(std::uint64_t seed, OctaveShape shape, const std::array<LatticeCoordinate, N>& place) {
    namespace one = N_SCALAR;
    one::Neighbours axes[N];
    for (std::size_t axis = 0; axis < N; ++axis) {
        const one::AxisSample sample = one::sampleAt(seed, axis, place[axis]);
        axes[axis] = {{one::words(detail::axisWord(seed, axis, place[axis].cell - 1)), sample.low, sample.high},
                      sample.fraction};
    }
    return one::hn::GetLane(one::cellularAt<N>(axes, shape));
}

template <std::size_t N>
void addOctave(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
               std::span<float> sums) {
    YONDER_ACTIVE_KERNEL(addCellular<N>)(frame, shape, offsets, sums);
}

template <std::size_t N>
void sumOctavesOnTile(std::span<const OctaveFrame<N>> frames, OctaveShape shape, float bias, const GridTile<N>& tile) {
    YONDER_ACTIVE_KERNEL(sumCellularTile<N>)(frames, shape, bias, tile);
}

template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 1>&);
template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 2>&);
template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 3>&);
template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 4>&);
template void addOctave(const OctaveFrame<2>&, OctaveShape, const std::array<const std::int32_t*, 2>&,
                        std::span<float>);
template void addOctave(const OctaveFrame<3>&, OctaveShape, const std::array<const std::int32_t*, 3>&,
                        std::span<float>);
template void sumOctavesOnTile(std::span<const OctaveFrame<2>>, OctaveShape, float, const GridTile<2>&);
template void sumOctavesOnTile(std::span<const OctaveFrame<3>>, OctaveShape, float, const GridTile<3>&);

}  // namespace yonder::cellular
#endif
