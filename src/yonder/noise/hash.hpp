#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace yonder {

/// A point of the integer lattice in N dimensions.
template <std::size_t N>
using Position = std::array<std::int64_t, N>;

// The steps of the world hash. They are separate so that the SIMD kernels can share work between the corners of a cell.
// Nothing in `detail` is part of the public interface.
namespace detail {

inline constexpr std::uint32_t kAxisMultiplier1 = 0xB5297A4DU;
inline constexpr std::uint32_t kAxisMultiplier2 = 0x1B56C4E9U;

/// A bijection of 64-bit words: three rounds of Squirrel3's xor-shift, multiply and add.
constexpr std::uint64_t scramble(std::uint64_t bits) {
    for (int round = 0; round < 3; ++round) bits = (bits ^ (bits >> 32)) * 0xB5297A4D1B56C4E9U + 0x68E31DA4AB8AB905U;
    return bits ^ (bits >> 32);
}

/// The upper half of a coordinate. It changes at ±2^31, not at zero, so a batch around the origin has only one.
constexpr std::uint32_t upperHalf(std::uint64_t coordinate) {
    return static_cast<std::uint32_t>((coordinate + 0x80000000U) >> 32);
}

/// A hash of the seed, the axis and the coordinate's upper half. Its two words enter `axisWord` at different steps, so
/// that no key gives a shifted copy of another key's values.
struct AxisKey {
    std::uint32_t first;
    std::uint32_t second;
};

constexpr AxisKey axisKey(std::uint64_t seed, std::size_t axis, std::uint64_t coordinate) {
    const std::uint64_t bits = scramble(scramble(seed) + (std::uint64_t{axis} << 32) + upperHalf(coordinate));
    return {static_cast<std::uint32_t>(bits), static_cast<std::uint32_t>(bits >> 32)};
}

/// Hashes one coordinate on its own. The result is called that axis's word.
constexpr std::uint32_t axisWord(std::uint64_t seed, std::size_t axis, std::uint64_t coordinate) {
    const AxisKey key = axisKey(seed, axis, coordinate);
    const std::uint32_t bits = (static_cast<std::uint32_t>(coordinate) + key.first) * kAxisMultiplier1;
    return (bits ^ (bits >> 16) ^ key.second) * kAxisMultiplier2;
}

/// Adds one more axis to the hash. The factor is made odd, so no bits of the earlier axes are lost.
constexpr std::uint32_t chain(std::uint32_t hash, std::uint32_t word) {
    return hash * (word | 1);
}

/// The last step. The multiplies have mixed the high bits well, and this mixes the low bits as well as those.
constexpr std::uint32_t finish(std::uint32_t hash) {
    hash = (hash ^ (hash >> 15)) * kAxisMultiplier1;
    hash = (hash ^ (hash >> 13)) * kAxisMultiplier2;
    return hash ^ (hash >> 16);
}

}  // namespace detail

/// The `world` hash of a position in 1 to 4 dimensions. Every bit of the seed and of each coordinate counts.
template <std::size_t N>
[[nodiscard]] constexpr std::uint32_t worldHash(std::uint64_t seed, const Position<N>& position) {
    static_assert(N >= 1 && N <= 4);
    const auto word = [&](std::size_t axis) {
        return detail::axisWord(seed, axis, static_cast<std::uint64_t>(position[axis]));
    };
    std::uint32_t hash = word(N - 1);
    for (std::size_t axis = N - 1; axis-- > 0;) hash = detail::chain(hash, word(axis));
    return detail::finish(hash);
}

/// A hash as a float in [0, 1).
[[nodiscard]] constexpr float toUnit(std::uint32_t hash) {
    return static_cast<float>(hash >> 8) * 0x1p-24F;
}

/// A hash as a float in [-1, 1].
[[nodiscard]] constexpr float toSigned(std::uint32_t hash) {
    return static_cast<float>(static_cast<std::int32_t>(hash)) * 0x1p-31F;
}

/// Returns an unrelated seed for each `purpose`, such as a layer, an octave or a kind of decision.
[[nodiscard]] constexpr std::uint64_t deriveSeed(std::uint64_t seed, std::uint64_t purpose) {
    return detail::scramble(detail::scramble(seed) ^ detail::scramble(~purpose));
}

}  // namespace yonder
