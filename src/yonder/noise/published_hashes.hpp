#pragma once

#include <array>
#include <cstdint>
#include <string_view>

// Hashes published by others, bit for bit. Terrain uses none of them: they are here to be compared with `worldHash`.
namespace yonder {

/// Squirrel Eiserloh's Squirrel3, from the GDC talk "Noise-Based RNG".
constexpr std::uint32_t squirrel3(std::uint32_t position, std::uint32_t seed) {
    std::uint32_t bits = position * 0xB5297A4DU + seed;
    bits = (bits ^ (bits >> 8)) + 0x68E31DA4U;
    bits = (bits ^ (bits << 8)) * 0x1B56C4E9U;
    return bits ^ (bits >> 8);
}

/// Its 2D and 3D form (z = 0 in 2D). Summing the axes makes it repeat.
constexpr std::uint32_t squirrel3(std::uint32_t x, std::uint32_t y, std::uint32_t z, std::uint32_t seed) {
    return squirrel3(x + 198491317U * y + 6542989U * z, seed);
}

/// The deliberately simple first example of the same talk.
constexpr std::uint32_t someNoise(std::uint32_t position) {
    std::uint32_t bits = position * 27644437U + 17U;
    bits *= bits;
    return bits ^ (bits >> 13);
}

inline constexpr std::uint32_t kHashIntMultiplier = 0xAB8AB905U;

/// From Harrison B's retro voxel renderer tutorial. The top bit is always clear.
constexpr std::uint32_t hashInt(std::uint32_t bits) {
    for (int round = 0; round < 2; ++round) {
        bits *= kHashIntMultiplier;
        bits ^= bits >> 16;
    }
    return bits & 0x7FFFFFFFU;
}

constexpr std::uint32_t hashInt(std::uint32_t x, std::uint32_t y) {
    return hashInt(x * kHashIntMultiplier + y);
}

/// The first number of a fresh std::mt19937 seeded with position + seed. It works, and it is slow.
std::uint32_t rngSeeded(std::uint32_t position, std::uint32_t seed);

/// A hash under the name that users know it by. The published ones take the low 32 bits of each argument.
struct NamedHash {
    std::string_view name;
    std::uint32_t (*at1d)(std::uint64_t seed, std::int64_t x);
    std::uint32_t (*at2d)(std::uint64_t seed, std::int64_t x, std::int64_t y);
};

/// `world`, `squirrel3`, `hash-int`, `some-noise` and `rng-seeded`.
const std::array<NamedHash, 5>& namedHashes();

/// Throws InputError, listing the names, if there is no such hash.
const NamedHash& findHash(std::string_view name);

}  // namespace yonder
