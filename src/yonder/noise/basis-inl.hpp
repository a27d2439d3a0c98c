// Value, Perlin and simplex noise for a vector of samples. Highway compiles this file once per SIMD target, and the
// one-lane target is the point evaluator, so there is a single definition of each basis.
#if defined(YONDER_NOISE_BASIS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef YONDER_NOISE_BASIS_INL
#undef YONDER_NOISE_BASIS_INL
#else
#define YONDER_NOISE_BASIS_INL
#endif

#include <hwy/highway.h>

#include "yonder/base/shaping.hpp"
#include "yonder/noise/kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

inline constexpr hn::CappedTag<float, kMaxLanes> kFloat;
inline constexpr hn::CappedTag<std::int32_t, kMaxLanes> kInt;
inline constexpr hn::CappedTag<std::uint32_t, kMaxLanes> kWord;
inline constexpr int kLanes = static_cast<int>(hn::MaxLanes(kFloat));
using Floats = decltype(hn::Zero(kFloat));
using Ints = decltype(hn::Zero(kInt));
using Words = decltype(hn::Zero(kWord));

/// Adding this to a float rounds it to a whole number, which is left in the low bits of the sum.
inline constexpr float kRounder = 0x1.8p23F;

HWY_INLINE Floats floats(float value) {
    return hn::Set(kFloat, value);
}
HWY_INLINE Words words(std::uint32_t value) {
    return hn::Set(kWord, value);
}
HWY_INLINE Floats signedToFloats(Words bits) {
    return hn::ConvertTo(kFloat, hn::BitCast(kInt, bits));
}
HWY_INLINE Floats fractionToFloats(Words bits) {
    // The top 23 bits become the mantissa of a float between 1 and 2.
    return hn::BitCast(kFloat, hn::Or(hn::ShiftRight<9>(bits), hn::BitCast(kWord, floats(1)))) - floats(1);
}

/// The vector form of detail::finish.
HWY_INLINE Words finishHashes(Words hash) {
    hash = hn::Mul(hn::Xor(hash, hn::ShiftRight<15>(hash)), words(detail::kAxisMultiplier1));
    hash = hn::Mul(hn::Xor(hash, hn::ShiftRight<13>(hash)), words(detail::kAxisMultiplier2));
    return hn::Xor(hash, hn::ShiftRight<16>(hash));
}

/// One step of worldHash. The last axis starts the hash with its word as it is.
template <std::size_t N>
HWY_INLINE Words chainWords(Words hash, Words word, std::size_t axis) {
    return axis == N - 1 ? word : hn::Mul(hash, hn::Or(word, words(1)));
}

/// Returns one component of the gradient that the top four bits of `hash` pick. Those bits are well mixed without
/// `finishHashes`.
template <std::size_t N>
HWY_INLINE Floats gradientOf(Words hash, std::size_t axis) {
#if HWY_TARGET == HWY_SCALAR
    return floats(kFloatGradients<N>[axis][hn::GetLane(hash) >> 28]);
#elif HWY_TARGET == HWY_AVX3
    return hn::TableLookupLanes(hn::LoadU(kFloat, kFloatGradients<N>[axis].data()),
                                hn::IndicesFromVec(kFloat, hn::ShiftRight<28>(hash)));
#else
    // A byte shuffle looks up the top byte of each lane, and zeroes the other three.
    const hn::Repartition<std::int8_t, hn::DFromV<Words>> bytes;
    const auto index = hn::BitCast(bytes, hn::Or(hn::ShiftRight<4>(hash), words(0x00808080U)));
    const auto table = hn::LoadDup128(bytes, kGradients<N>[axis].data());
#if HWY_TARGET == HWY_WASM
    const decltype(table) found{wasm_i8x16_swizzle(table.raw, index.raw)};  // Highway 1.0 would loop over the bytes.
#else
    const auto found = hn::TableLookupBytesOr0(table, index);
#endif
    return hn::ConvertTo(kFloat, hn::BitCast(kInt, found));
#endif
}

/// A sample's place along one axis: the hash words of the cell walls on either side, and how far it is between them.
struct AxisSample {
    Words low, high;
    Floats fraction;
};

HWY_INLINE AxisSample sampleAt(std::uint64_t seed, std::size_t axis, LatticeCoordinate place) {
    return {words(detail::axisWord(seed, axis, place.cell)), words(detail::axisWord(seed, axis, place.cell + 1)),
            fractionToFloats(words(place.fraction))};
}

/// The weights with which a cell's two walls contribute to a sample: the high wall's share of a value, and the factor
/// of each wall's slope.
struct Weights {
    Floats high, lowSlope, highSlope;
};

HWY_INLINE Floats blend(Floats low, Floats high, const Weights& weights) {
    return low + (high - low) * weights.high;
}

HWY_INLINE Weights weightsAt(Floats t, OctaveShape shape) {
    Floats high = t;
    if (shape.basis == Basis::White) {
        high = floats(0);
    } else if (shape.interpolation == Interpolation::Quintic) {
        high = t * t * t * (t * (t * floats(6) - floats(15)) + floats(10));
    }
    const Floats both = t * high;
    return {high, t - both, both - high};
}

/// The noise on a corner, edge or face of a cell: a value, and a slope along each axis that has not been collapsed yet.
/// To collapse an axis is to interpolate along it.
template <std::size_t N>
struct Patch {
    Floats value;
    Floats slope[N];
};

/// The patch at a corner, given the hash of the other axes and the word of the first.
template <bool Gradient, std::size_t N>
HWY_INLINE Patch<N> cornerPatch(Words hash, Words word) {
    Patch<N> patch{};
    const Words bits = chainWords<N>(hash, word, 0);
    if constexpr (Gradient) {
        for (std::size_t axis = 0; axis < N; ++axis) patch.slope[axis] = gradientOf<N>(bits, axis);
    } else {
        patch.value = signedToFloats(finishHashes(bits));
    }
    return patch;
}

/// Blends two opposite patches along `Axis`. Doing the axes one at a time is what lets a grid reuse the early steps.
template <bool Gradient, std::size_t Axis, std::size_t N>
HWY_INLINE Patch<N> collapse(const Patch<N>& low, const Patch<N>& high, const Weights& weights) {
    Patch<N> patch{};
    if constexpr (!Gradient || Axis > 0) patch.value = blend(low.value, high.value, weights);
    if constexpr (Gradient) {
        const Floats rise = low.slope[Axis] * weights.lowSlope + high.slope[Axis] * weights.highSlope;
        patch.value = Axis > 0 ? patch.value + rise : rise;
        for (std::size_t axis = Axis + 1; axis < N; ++axis) {
            patch.slope[axis] = blend(low.slope[axis], high.slope[axis], weights);
        }
    }
    return patch;
}

/// Collapses axes 0 to `Axis`. `hash` is the hash of the axes after it.
template <bool Gradient, std::size_t Axis, std::size_t N>
HWY_INLINE Patch<N> collapseThrough(Words hash, const AxisSample* axes, const Weights* weights) {
    if constexpr (Axis == 0) {
        return collapse<Gradient, 0>(cornerPatch<Gradient, N>(hash, axes->low),
                                     cornerPatch<Gradient, N>(hash, axes->high), *weights);
    } else {
        return collapse<Gradient, Axis>(
            collapseThrough<Gradient, Axis - 1, N>(chainWords<N>(hash, axes[Axis].low, Axis), axes, weights),
            collapseThrough<Gradient, Axis - 1, N>(chainWords<N>(hash, axes[Axis].high, Axis), axes, weights),
            weights[Axis]);
    }
}

/// Perlin noise if `Gradient`, else value or white noise.
template <bool Gradient, std::size_t N>
HWY_INLINE Floats cellNoise(const AxisSample* axes, OctaveShape shape) {
    Weights weights[N];
    for (std::size_t axis = 0; axis < N; ++axis) weights[axis] = weightsAt(axes[axis].fraction, shape);
    return collapseThrough<Gradient, N - 1, N>(words(0), axes, weights).value;
}

/// Says which axes each corner of a simplex has stepped along. Corner k has stepped along the k axes with the largest
/// fractions. Of two with equal fractions, the first counts as larger.
template <std::size_t N>
struct SimplexSteps {
    using Mask = decltype(hn::FirstN(kFloat, 0));

    HWY_INLINE explicit SimplexSteps(const AxisSample* axes) {
        for (std::size_t axis = 0; axis < N; ++axis) {
            for (std::size_t earlier = 0; earlier < axis; ++earlier) {
                ahead[axis][earlier] = hn::Gt(axes[axis].fraction, axes[earlier].fraction);
                ahead[earlier][axis] = hn::Le(axes[axis].fraction, axes[earlier].fraction);
            }
        }
    }

    /// Returns the lanes in which `corner` has stepped along `axis`. It must not be the first or the last corner.
    [[nodiscard]] HWY_INLINE Mask at(std::size_t corner, std::size_t axis) const {
        const auto beats = [&](std::size_t later) { return &ahead[axis][(axis + later) % N]; };
        Mask all = *beats(1), any = all;
        for (std::size_t later = 2; later < N; ++later) {
            all = hn::And(all, *beats(later));
            any = hn::Or(any, *beats(later));
        }
        if (corner == 1) return all;
        if (corner == N - 1) return any;
        return hn::Or(hn::And(*beats(1), hn::Or(*beats(2), *beats(3))),
                      hn::And(*beats(2), *beats(3)));  // Two of three.
    }

    Mask ahead[N][N];
};

/// The sum over corners `Corner` to N of a simplex.
template <std::size_t Corner, std::size_t N>
HWY_INLINE Floats simplexCorners(const AxisSample* axes, const Floats* fromFirst, const SimplexSteps<N>& steps) {
    Words hash = words(0);
    Floats distance[N];
    for (std::size_t axis = N; axis-- > 0;) {
        Words word = Corner == N ? axes[axis].high : axes[axis].low;
        distance[axis] = fromFirst[axis];
        if constexpr (Corner > 0) distance[axis] = distance[axis] + floats(Corner * kUnskew[N] - (Corner == N ? 1 : 0));
        if constexpr (Corner > 0 && Corner < N) {
            const auto stepped = steps.at(Corner, axis);
            word = hn::IfThenElse(hn::RebindMask(kWord, stepped), axes[axis].high, word);
#if HWY_TARGET == HWY_AVX3
            distance[axis] =
                Floats{_mm512_mask_sub_ps(distance[axis].raw, stepped.raw, distance[axis].raw, floats(1).raw)};
#else
            distance[axis] = distance[axis] - hn::IfThenElseZero(stepped, floats(1));
#endif
        }
        hash = axis == N - 1 ? word : hn::Mul(hash, word);
    }
    Floats falloff = floats(kSimplexRadius2<N>) - distance[0] * distance[0];
    Floats rise = gradientOf<N>(hash, 0) * distance[0];
    for (std::size_t axis = 1; axis < N; ++axis) {
        falloff = falloff - distance[axis] * distance[axis];
        rise = rise + gradientOf<N>(hash, axis) * distance[axis];
    }
    falloff = hn::Max(falloff, floats(0));
    falloff = falloff * falloff;
    const Floats term = falloff * falloff * rise;
    if constexpr (Corner == N) {
        return term;
    } else {
        return term + simplexCorners<Corner + 1, N>(axes, fromFirst, steps);
    }
}

/// Returns a word as the factor that `chainWords` would multiply by.
template <std::size_t N>
HWY_INLINE Words factorOf(Words word, std::size_t axis) {
    return axis == N - 1 ? word : hn::Or(word, words(1));
}

/// Returns one raw octave of simplex noise. `axes` are on the sheared lattice, and their words have been through
/// `factorOf`.
template <std::size_t N>
HWY_INLINE Floats simplexNoise(const AxisSample* axes) {
    Floats total = axes[0].fraction;
    for (std::size_t axis = 1; axis < N; ++axis) total = total + axes[axis].fraction;
    Floats fromFirst[N];
    for (std::size_t axis = 0; axis < N; ++axis) fromFirst[axis] = axes[axis].fraction - total * floats(kUnskew[N]);
    return simplexCorners<0, N>(axes, fromFirst, SimplexSteps<N>(axes));
}

/// Returns one raw octave, before `basisScale`. For white noise, `Kind` is Value.
template <Basis Kind, std::size_t N>
HWY_INLINE Floats basisNoise(const AxisSample* axes, OctaveShape shape) {
    if constexpr (Kind == Basis::Simplex) {
        AxisSample factors[N];
        for (std::size_t axis = 0; axis < N; ++axis)
            factors[axis] = {factorOf<N>(axes[axis].low, axis), factorOf<N>(axes[axis].high, axis),
                             axes[axis].fraction};
        return simplexNoise<N>(factors);
    } else {
        return cellNoise<Kind == Basis::Perlin, N>(axes, shape);
    }
}

/// Returns the mask of the bits to keep of a raw octave: all of them, or all but the sign if the shape takes |n|.
HWY_INLINE Floats foldMask(OctaveShape shape) {
    return hn::BitCast(kFloat, words(shape.absolute ? INT32_MAX : UINT32_MAX));
}

/// Writes one vector, starting at `x`, into each row of one plane of a tile. Lanes past the tile's edge are left out.
template <std::size_t N>
HWY_INLINE void storeStrip(const Floats* rows, int x, int plane, const GridTile<N>& tile) {
    const int width = tile.size[0] - x, count = tile.size[N - 1];
    const std::size_t stride = tile.rowStride;
    float* out = tile.out + plane * tile.planeStride + x;
    for (int row = 0; row < count; ++row, out += stride) {
        if (width >= kLanes) {
            hn::StoreU(rows[row], kFloat, out);
        } else {
            hn::SafeCopyN(width, kFloat, reinterpret_cast<const float*>(rows + row), out);
        }
    }
}

/// How far samples lie from a frame's origin on the lattice: exactly within a cell, and as a float estimate in cells.
struct LatticeShift {
    Words fraction;
    Floats cells;
};

/// A frequency, both as exact fixed point and as a float estimate.
struct Frequency {
    Words exact;
    Floats rough;

    HWY_INLINE explicit Frequency(std::uint32_t frequency)
        : exact(words(frequency)), rough(floats(static_cast<float>(frequency) * 0x1p-32F)) {}

    [[nodiscard]] HWY_INLINE LatticeShift over(Ints offset) const {
        return {hn::Mul(hn::BitCast(kWord, offset), exact), hn::ConvertTo(kFloat, offset) * rough};
    }
};

/// Does what `locate` does along one axis, without 64-bit lanes. A wrapping multiply gives the exact fraction. Once
/// that is subtracted, a float estimate only has to be within half a cell to round to the exact cell.
class AxisLocator {
public:
    template <std::size_t N>
    HWY_INLINE AxisLocator(const OctaveFrame<N>& frame, std::size_t axis)
        : start_{words(frame.fraction[axis]), floats(static_cast<float>(frame.fraction[axis]) * 0x1p-32F)},
          firstKey_(words(frame.cell[axis] + frame.key[axis].first - bitsOf(kRounder))),
          secondKey_(words(frame.key[axis].second)) {}

    [[nodiscard]] HWY_INLINE AxisSample after(const LatticeShift& shift) const {
        const Floats fraction = fractionAfter(shift);
        const Words bits = cellBits(shift, fraction);
        return {finishWords(bits), finishWords(bits + words(detail::kAxisMultiplier1)), fraction};
    }

    /// The word of the cell before the one that `after` finds.
    [[nodiscard]] HWY_INLINE Words wordBefore(const LatticeShift& shift) const {
        return finishWords(cellBits(shift, fractionAfter(shift)) - words(detail::kAxisMultiplier1));
    }

    /// Returns the words of consecutive cells, starting `first` cells after the frame's own.
    [[nodiscard]] HWY_INLINE Words wordsFrom(std::uint32_t first) const {
        return finishWords(
            hn::Mul(hn::Iota(kWord, first + bitsOf(kRounder)) + firstKey_, words(detail::kAxisMultiplier1)));
    }

private:
    [[nodiscard]] HWY_INLINE Floats fractionAfter(const LatticeShift& shift) const {
        return fractionToFloats(shift.fraction + start_.fraction);
    }

    [[nodiscard]] HWY_INLINE Words cellBits(const LatticeShift& shift, Floats fraction) const {
        const Words cell = hn::BitCast(kWord, shift.cells + start_.cells - fraction + floats(kRounder));
        return hn::Mul(cell + firstKey_, words(detail::kAxisMultiplier1));
    }

    /// The steps of detail::axisWord that follow its first multiply.
    [[nodiscard]] HWY_INLINE Words finishWords(Words bits) const {
        return hn::Mul(hn::Xor3(bits, hn::ShiftRight<16>(bits), secondKey_), words(detail::kAxisMultiplier2));
    }

    LatticeShift start_;
    Words firstKey_, secondKey_;
};

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
