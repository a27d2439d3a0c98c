// The fine octaves of eroded noise: gullies that run down the slope of the octaves before them.
#include "yonder/noise/kernels.hpp"
#include "yonder/noise/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "yonder/noise/gully_kernels.cpp"
#include <hwy/foreach_target.h>

#include "yonder/noise/basis-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace yonder::HWY_NAMESPACE {

/// Ridges and gullies that run at right angles to `across`, which is at most one wave per cell long. Each corner of
/// the cell has waves of its own, with a crest through a hashed point, and the four are blended.
struct Gullies {
    Floats height;  ///< -1 in a gully to 1 on a crest.
    Floats slope;   ///< The slope along `across`, from -1 to 1. It is smoothed so that it has no jump at the crest.
};

HWY_INLINE Gullies gullyNoise(const AxisSample& x, const AxisSample& z, Floats acrossX, Floats acrossZ) {
    const auto share = [](Floats t, bool high) HWY_ATTR {
        const Floats eased = t * t * (floats(3) - floats(2) * t);
        return high ? eased : floats(1) - eased;
    };
    Gullies sum{floats(0), floats(0)};
    for (int corner = 0; corner < 4; ++corner) {
        const bool east = (corner & 1) != 0, south = corner >= 2;
        const Words hash = finishHashes(chainWords<2>(south ? z.high : z.low, east ? x.high : x.low, 0));
        const Floats fromX = x.fraction - fractionToFloats(hash) + floats(east ? -0.5F : 0.5F);
        const Floats fromZ = z.fraction - fractionToFloats(hn::ShiftLeft<16>(hash)) + floats(south ? -0.5F : 0.5F);
        const Floats waves = fromX * acrossX + fromZ * acrossZ;
        const Floats phase = waves - (waves + floats(kRounder) - floats(kRounder));
        const Floats rise = floats(1) - floats(2) * hn::Abs(phase);
        const Floats weight = share(x.fraction, east) * share(z.fraction, south);
        sum.height = sum.height + weight * (rise * (rise + floats(1)) - floats(1));
        sum.slope = sum.slope - weight * phase * rise * floats(8);
    }
    return sum;
}

/// Cuts gullies into one vector of samples. Their walls add to the slope, which is what makes the next octave branch
/// off them.
HWY_INLINE void cutLanes(const AxisSample& x, const AxisSample& z, GullyDepth depth, const ErodedSum& eroded,
                         std::size_t first) {
    const Floats height = hn::LoadU(kFloat, eroded.height + first);
    const Floats slopeX = hn::LoadU(kFloat, eroded.slopeX + first);
    const Floats slopeZ = hn::LoadU(kFloat, eroded.slopeZ + first);

    // Level ground has no downhill direction. There the waves grow long and fade, or they would leave spikes on each
    // ridge.
    const Floats shorten = floats(1) / hn::Sqrt(slopeX * slopeX + slopeZ * slopeZ + floats(0.7F));
    const Floats acrossX = hn::Neg(slopeZ) * shorten;
    const Floats acrossZ = slopeX * shorten;
    const Gullies gullies = gullyNoise(x, z, acrossX, acrossZ);

    // Low ground is silted up, and stays smooth.
    const Floats exposure = hn::Min(hn::Max(height * floats(1.1F) + floats(0.8F), floats(0.15F)), floats(1)) *
                            (floats(0.2F) + floats(0.8F) * (acrossX * acrossX + acrossZ * acrossZ));
    const Floats steering = gullies.slope * exposure * floats(depth.slope);
    hn::StoreU(height + gullies.height * exposure * floats(depth.height), kFloat, eroded.height + first);
    hn::StoreU(slopeX + acrossX * steering, kFloat, eroded.slopeX + first);
    hn::StoreU(slopeZ + acrossZ * steering, kFloat, eroded.slopeZ + first);
}

void cutBatch(const OctaveFrame<2>& frame, GullyDepth depth, const std::array<const std::int32_t*, 2>& offsets,
              const ErodedSum& eroded, std::size_t count) {
    const Frequency frequency(frame.frequency);
    const AxisLocator x(frame, 0), z(frame, 1);
    for (std::size_t i = 0; i < count; i += kLanes) {
        cutLanes(x.after(frequency.over(hn::LoadU(kInt, offsets[0] + i))),
                 z.after(frequency.over(hn::LoadU(kInt, offsets[1] + i))), depth, eroded, i);
    }
}

}  // namespace yonder::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace yonder {

void cutGullies(const OctaveFrame<2>& frame, GullyDepth depth, const std::array<const std::int32_t*, 2>& offsets,
                const ErodedSum& eroded, std::size_t count) {
    YONDER_ACTIVE_KERNEL(cutBatch)(frame, depth, offsets, eroded, count);
}

void cutGullyAt(std::uint64_t seed, const std::array<LatticeCoordinate, 2>& place, GullyDepth depth,
                const ErodedSum& eroded, std::size_t index) {
    N_SCALAR::cutLanes(N_SCALAR::sampleAt(seed, 0, place[0]), N_SCALAR::sampleAt(seed, 1, place[1]), depth, eroded,
                       index);
}

}  // namespace yonder
#endif
