#include "yonder/terrain/drainage/bending.hpp"

#include <algorithm>

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

constexpr int kSamplesPerWave = 16;
constexpr int kWaveOne = 1 << 14;
constexpr int kVoxelsPerWave = 6;  // Shorter waves move nothing by a whole voxel.

/// A spot's coordinates in substeps, modulo 2^32. Every shear has that period, so the wrap leaves no seam.
std::uint32_t wrapped(std::int64_t node, std::int32_t substeps) {
    return (static_cast<std::uint32_t>(node) << Spot::kShift) + static_cast<std::uint32_t>(substeps);
}

/// Applies shear number `index`, or with a `sign` of -1 undoes it.
template <class Slide>
void shear(std::size_t index, int sign, std::uint32_t& u, std::uint32_t& v, Slide slide) {
    const auto by = static_cast<std::uint32_t>(sign * slide(index % 3 == 0 ? v : index % 3 == 1 ? u : u + v));
    u += index % 3 == 1 ? 0 : by;
    v += index % 3 == 0 ? 0 : index % 3 == 1 ? by : 0 - by;
}

}  // namespace

Bending::Bending(std::uint64_t seed) : wave_((1 << kTableShift) + 1) {
    // Perlin noise with a value as well as a gradient at each knot, so that it does not return to 0 in step.
    constexpr int kKnots = (1 << kTableShift) / kSamplesPerWave;
    for (int i = 0; i < static_cast<int>(wave_.size()); ++i) {
        const float t = static_cast<float>(i % kSamplesPerWave) / kSamplesPerWave;
        const auto line = [&](int side) {
            const std::int64_t knot = (i / kSamplesPerWave + side) % kKnots;
            return toSigned(worldHash<2>(seed, {knot, 0})) * 0.6F +
                   toSigned(worldHash<2>(seed, {knot, 1})) * 1.2F * (t - static_cast<float>(side));
        };
        wave_[i] = static_cast<std::int16_t>(mix(line(0), line(1), smoothStep(0, 1, t)) * kWaveOne);
    }

    constexpr std::uint32_t kWavelengthAtOne = (1U << 26) / kKnots;
    constexpr int kShortest = 40;
    // Amplitudes, as shares of the wavelength. Every shear also stretches the land, so most goes where rivers show it.
    constexpr float kShortSlant = 0.06F, kMiddleSlant = 0.15F, kLongSlant = 0.2F;
    constexpr Ramp kPastShort{40, 350}, kLong{900, 2500};
    for (std::uint32_t frequency = 32; kWavelengthAtOne / frequency >= kShortest; frequency += frequency * 3 / 8) {
        const auto wavelength = static_cast<float>(kWavelengthAtOne / frequency);
        shears_.push_back({frequency, worldHash<2>(seed, {frequency, 2}),
                           static_cast<std::int32_t>(wavelength *
                                                     mix(kShortSlant, mix(kMiddleSlant, kLongSlant, kLong(wavelength)),
                                                         kPastShort(wavelength)) *
                                                     kSubsteps),
                           static_cast<int>(wavelength)});
    }
}

std::int32_t Bending::slide(const Shear& shear, std::uint32_t coordinate) const {
    constexpr int kBetween = 32 - kTableShift;
    const std::uint32_t phase = coordinate * shear.frequency + shear.phase;
    const std::int16_t* sample = &wave_[phase >> kBetween];
    const std::int64_t value = sample[0] * (std::int64_t{1} << kBetween) +
                               (sample[1] - sample[0]) * std::int64_t{phase & ((1U << kBetween) - 1)};
    return static_cast<std::int32_t>(value * shear.amplitude >> (kBetween + 14));
}

void Bending::bend(std::span<Spot> spots, int level) const {
    // A shear at a time over a run of spots, since each spot's own chain is one long dependency.
    constexpr std::size_t kRun = 64;
    std::array<std::uint32_t, kRun> us, vs;
    for (; !spots.empty(); spots = spots.subspan(std::min(kRun, spots.size()))) {
        const std::size_t count = std::min(kRun, spots.size());
        for (std::size_t i = 0; i < count; ++i) {
            us[i] = wrapped(spots[i].anchor.u, spots[i].u);
            vs[i] = wrapped(spots[i].anchor.v, spots[i].v);
        }
        for (std::size_t index = 0; index < shears_.size() && shears_[index].wavelength >= kVoxelsPerWave << level;
             ++index) {
            const auto slider = [&, one = shears_[index]](std::uint32_t at) { return slide(one, at); };
            const auto all = [&](std::size_t axis) {
                for (std::size_t i = 0; i < count; ++i) shear(axis, 1, us[i], vs[i], slider);
            };
            index % 3 == 0 ? all(0) : index % 3 == 1 ? all(1) : all(2);
        }
        for (std::size_t i = 0; i < count; ++i) {
            spots[i].u = static_cast<std::int32_t>(us[i] - wrapped(spots[i].anchor.u, 0));
            spots[i].v = static_cast<std::int32_t>(vs[i] - wrapped(spots[i].anchor.v, 0));
        }
    }
}

Spot Bending::spotOf(ColumnPos place, int level) const {
    Spot spot = straightSpot(place);
    bend({&spot, 1}, level);
    return spot;
}

ColumnPos Bending::placeOf(Spot spot) const {
    std::uint32_t u = wrapped(spot.anchor.u, spot.u), v = wrapped(spot.anchor.v, spot.v);
    for (std::size_t index = shears_.size(); index-- > 0;)
        shear(index, -1, u, v, [&](std::uint32_t at) { return slide(shears_[index], at); });
    return straightPlace({spot.anchor, static_cast<std::int32_t>(u - wrapped(spot.anchor.u, 0)),
                          static_cast<std::int32_t>(v - wrapped(spot.anchor.v, 0))});
}

}  // namespace yonder
