// Octaves at arbitrary points: every sample hashes its own corners.
#include "yonder/noise/kernels.hpp"
#include "yonder/noise/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "yonder/noise/point_kernels.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>

#include "yonder/noise/basis-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {

/// Prefetches the same place in the next batch of a long array. That may be past the array's end, so the address is
/// worked out as an integer.
HWY_INLINE void prefetchNextBatch(const void* address) {
    const std::uintptr_t next = reinterpret_cast<std::uintptr_t>(address) + kBatchSize * sizeof(float);
    hwy::Prefetch(reinterpret_cast<const char*>(next));  // NOLINT(performance-no-int-to-ptr)
}

template <std::size_t N>
HWY_INLINE std::array<AxisLocator, N> locatorsOf(const OctaveFrame<N>& frame) {
    if constexpr (N == 2) {
        return {AxisLocator(frame, 0), AxisLocator(frame, 1)};
    } else {
        return {AxisLocator(frame, 0), AxisLocator(frame, 1), AxisLocator(frame, 2)};
    }
}

/// Adds one octave to `sums`. With `kIsQuinticPerlin`, the shape is known at compile time, so the loops do not test it.
template <Basis Kind, std::size_t N, bool kIsQuinticPerlin = false>
void addBasis(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N> offsets,
              std::span<float> sums) {
    constexpr std::size_t kGroup = 256;
    if constexpr (kIsQuinticPerlin) shape = {.absolute = shape.absolute};
    const Frequency frequency(frame.frequency), skew(frame.skew);
    const Floats fold = foldMask(shape), gain = floats(frame.gain);
    const std::array<AxisLocator, N> locators = locatorsOf(frame);
    for (std::size_t first = 0; first < sums.size(); first += kGroup) {
        // There are two loops, because each can keep its constants in registers and overlap its iterations better than
        // one long loop could.
        const std::size_t count = std::min(kGroup, sums.size() - first) / kLanes;
        AxisSample axes[kGroup / kLanes][N];
        for (std::size_t i = 0; i < count; ++i) {
            Ints along[N], total = hn::Zero(kInt);
            for (std::size_t axis = 0; axis < N; ++axis) {
                prefetchNextBatch(offsets[axis] + first + i * kLanes);
                along[axis] = hn::LoadU(kInt, offsets[axis] + first + i * kLanes);
                total = total + along[axis];
            }
            for (std::size_t axis = 0; axis < N; ++axis) {
                LatticeShift shift = frequency.over(along[axis]);
                if constexpr (Kind == Basis::Simplex) {
                    const LatticeShift shear = skew.over(total);
                    shift = {shift.fraction + shear.fraction, shift.cells + shear.cells};
                }
                axes[i][axis] = locators[axis].after(shift);
            }
        }
        for (std::size_t i = 0; i < count; ++i) {
            float* sum = sums.data() + first + i * kLanes;
            prefetchNextBatch(sum);
            const Floats value = hn::And(basisNoise<Kind, N>(axes[i], shape), fold);
            hn::StoreU(hn::LoadU(kFloat, sum) + value * gain, kFloat, sum);
        }
    }
}

template <std::size_t N>
void addAnyBasis(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
                 std::span<float> sums) {
    if (shape.basis == Basis::Simplex) return addBasis<Basis::Simplex>(frame, shape, offsets, sums);
    if (shape.basis == Basis::Perlin && shape.interpolation == Interpolation::Quintic)
        return addBasis<Basis::Perlin, N, true>(frame, shape, offsets, sums);
    if (shape.basis == Basis::Perlin) return addBasis<Basis::Perlin>(frame, shape, offsets, sums);
    addBasis<Basis::Value>(frame, shape, offsets, sums);
}

std::uint64_t largestMagnitude(std::span<const std::int32_t> offsets) {
    Ints largest = hn::Zero(kInt);
    for (std::size_t i = 0; i < offsets.size(); i += kLanes)
        largest = hn::Max(largest, hn::Abs(hn::LoadU(kInt, &offsets[i])));
    return static_cast<std::uint32_t>(hn::GetLane(hn::MaxOfLanes(kInt, largest)));
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace yonder {

template <std::size_t N>
float sampleOctave(std::uint64_t seed, OctaveShape shape, const std::array<LatticeCoordinate, N>& place) {
    namespace one = N_SCALAR;
    one::AxisSample axes[N];
    for (std::size_t axis = 0; axis < N; ++axis) axes[axis] = one::sampleAt(seed, axis, place[axis]);
    const one::Floats value = shape.basis == Basis::Simplex  ? one::basisNoise<Basis::Simplex, N>(axes, shape)
                              : shape.basis == Basis::Perlin ? one::basisNoise<Basis::Perlin, N>(axes, shape)
                                                             : one::basisNoise<Basis::Value, N>(axes, shape);
    return one::hn::GetLane(one::hn::And(value, one::foldMask(shape)));
}

template <std::size_t N>
void addOctave(const OctaveFrame<N>& frame, OctaveShape shape, const std::array<const std::int32_t*, N>& offsets,
               std::span<float> sums) {
    YONDER_ACTIVE_KERNEL(addAnyBasis<N>)(frame, shape, offsets, sums);
}

std::uint64_t reachOf(std::span<const std::int32_t> offsets) {
    return YONDER_ACTIVE_KERNEL(largestMagnitude)(offsets);
}

template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 1>&);
template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 2>&);
template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 3>&);
template float sampleOctave(std::uint64_t, OctaveShape, const std::array<LatticeCoordinate, 4>&);
template void addOctave(const OctaveFrame<2>&, OctaveShape, const std::array<const std::int32_t*, 2>&,
                        std::span<float>);
template void addOctave(const OctaveFrame<3>&, OctaveShape, const std::array<const std::int32_t*, 3>&,
                        std::span<float>);

}  // namespace yonder
#endif
