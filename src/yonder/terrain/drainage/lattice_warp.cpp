#include "yonder/terrain/drainage/lattice_warp.hpp"

#include <algorithm>

#include "yonder/base/shaping.hpp"
#include "yonder/noise/wide.hpp"

namespace yonder {
namespace {

constexpr int kKnotShift = 24;  // A phase has 2^8 knots, and then wraps with no seam.

/// Perlin noise with a value as well as a gradient at each knot, so that it does not return to 0 at every knot.
float waveAt(std::uint32_t phase, std::uint32_t salt) {
    constexpr std::uint32_t kStep = 1U << kKnotShift;
    const float t = static_cast<float>(static_cast<std::int32_t>(phase & (kStep - 1))) * (1.0F / kStep);
    const auto line = [&](std::uint32_t at, float from) {
        std::uint32_t hash = ((at >> kKnotShift) + salt) * detail::kAxisMultiplier1;
        hash = (hash ^ hash >> 15) * detail::kAxisMultiplier2;
        return toSigned(hash) * 0.6F + toSigned(hash << 12) * 1.2F * from;
    };
    return mix(line(phase, t), line(phase + kStep, t - 1), t * t * (3 - 2 * t));
}

}  // namespace

void LatticeWarp::Shear::apply(NodeKey anchor, std::int32_t sign, std::int32_t& u, std::int32_t& v) const {
    const auto wrapped = [](std::int64_t node, std::int32_t substeps) {
        return (static_cast<std::uint32_t>(node) << Spot::kShift) + static_cast<std::uint32_t>(substeps);
    };
    const std::uint32_t phase = wrapped(anchor.u, u) * fromU + wrapped(anchor.v, v) * fromV + salt;
    const auto slide = static_cast<std::int32_t>(waveAt(phase, salt) * amplitude);
    u += slide * (sign * toU);
    v += slide * (sign * toV);
}

LatticeWarp::LatticeWarp(std::uint64_t seed) {
    constexpr std::uint32_t kWavelengthAtOne = (1U << kKnotShift) / kSubsteps;
    constexpr int kShortest = 40;
    // Amplitudes, as shares of the wavelength. Every shear also stretches the land, so the strongest are at the
    // wavelengths that show in the courses of rivers.
    constexpr float kShortSlant = 0.06F, kMiddleSlant = 0.15F, kLongSlant = 0.2F;
    constexpr Ramp kPastShort{40, 350}, kLong{900, 2500};
    for (std::uint32_t frequency = 32; kWavelengthAtOne / frequency >= kShortest; frequency += frequency * 3 / 8) {
        const auto wavelength = static_cast<int>(kWavelengthAtOne / frequency);
        const auto length = static_cast<float>(wavelength);
        const float slant = mix(kShortSlant, mix(kMiddleSlant, kLongSlant, kLong(length)), kPastShort(length));
        // The shears take the lattice's three directions in turn. Each depends on how far across its direction a spot
        // is.
        const std::size_t way = shears_.size() % 3;
        shears_.push_back({way == 0 ? 0 : frequency, way == 1 ? 0 : frequency, kStepU[way], kStepV[way],
                           worldHash<1>(seed, {frequency}), length * slant * kSubsteps, wavelength});
    }
}

std::span<const LatticeWarp::Shear> LatticeWarp::shearsOf(int level) const {
    constexpr int kVoxelsPerWave = 6;  // Shorter waves move nothing by a whole voxel.
    const auto isSeen = [&](const Shear& shear) { return shear.wavelength >= kVoxelsPerWave << level; };
    return std::span(shears_).first(std::count_if(shears_.begin(), shears_.end(), isSeen));
}

void LatticeWarp::bend(Spots& spots, int level) const {
    for (const Shear shear : shearsOf(level)) {
        wideLoop(0, spots.u.size(),
                 [shear, anchor = spots.anchor, u = spots.u.data(), v = spots.v.data()](std::size_t i) {
                     shear.apply(anchor, 1, u[i], v[i]);
                 });
    }
}

Spot LatticeWarp::spotOf(ColumnPos place, int level) const {
    Spot spot = straightSpot(place);
    for (const Shear& shear : shearsOf(level)) shear.apply(spot.anchor, 1, spot.u, spot.v);
    return spot;
}

ColumnPos LatticeWarp::placeOf(Spot spot) const {
    for (std::size_t i = shears_.size(); i-- > 0;) shears_[i].apply(spot.anchor, -1, spot.u, spot.v);
    return straightPlace(spot);
}

MapPoints LatticeWarp::pointsOf(std::span<const NodeKey> nodes, bool isWarped) const {
    if (nodes.empty()) return {};
    // Offsets are measured from the middle node, since a point may be only a limited distance from its origin.
    const Spot middle = Spot::of(nodes[nodes.size() / 2]);
    Spots spots{middle.anchor, {}, {}};
    for (const NodeKey node : nodes) {
        const Spot spot = Spot::of(node);
        spots.u.push_back(static_cast<std::int32_t>((spot.anchor.u - middle.anchor.u) * (1 << Spot::kShift) + spot.u));
        spots.v.push_back(static_cast<std::int32_t>((spot.anchor.v - middle.anchor.v) * (1 << Spot::kShift) + spot.v));
    }
    for (std::size_t k = isWarped ? shears_.size() : 0; k-- > 0;) {
        wideLoop(0, nodes.size(),
                 [shear = shears_[k], anchor = spots.anchor, u = spots.u.data(), v = spots.v.data()](std::size_t i) {
                     shear.apply(anchor, -1, u[i], v[i]);
                 });
    }
    MapPoints points{straightPlace(middle), {}, {}};
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const ColumnPos place = straightPlace(spots[i]);
        points.east.push_back(static_cast<std::int32_t>(place.x - points.origin.x));
        points.south.push_back(static_cast<std::int32_t>(place.z - points.origin.z));
    }
    return points;
}

}  // namespace yonder
