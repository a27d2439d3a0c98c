#include "yonder/noise/published_hashes.hpp"

#include <random>
#include <string>

#include "yonder/base/text.hpp"
#include "yonder/noise/hash.hpp"

namespace yonder {
namespace {

constexpr std::uint32_t low32(auto value) {
    return static_cast<std::uint32_t>(value);
}

/// Hashes that have no published 2D form combine their axes as Squirrel3 does.
constexpr std::uint32_t summedAxes(std::int64_t x, std::int64_t y) {
    return low32(x) + 198491317U * low32(y);
}

}  // namespace

std::uint32_t rngSeeded(std::uint32_t position, std::uint32_t seed) {
    return low32(std::mt19937(position + seed)());
}

const std::array<NamedHash, 5>& namedHashes() {
    using Seed = std::uint64_t;
    using Axis = std::int64_t;
    static constexpr std::array<NamedHash, 5> kHashes{{
        {"world", [](Seed seed, Axis x) { return worldHash<1>(seed, {x}); },
         [](Seed seed, Axis x, Axis y) {
             return worldHash<2>(seed, {x, y});
         }},
        {"squirrel3", [](Seed seed, Axis x) { return squirrel3(low32(x), low32(seed)); },
         [](Seed seed, Axis x, Axis y) { return squirrel3(low32(x), low32(y), 0, low32(seed)); }},
        {"hash-int", [](Seed, Axis x) { return hashInt(low32(x)); },
         [](Seed, Axis x, Axis y) { return hashInt(low32(x), low32(y)); }},
        {"some-noise", [](Seed, Axis x) { return someNoise(low32(x)); },
         [](Seed, Axis x, Axis y) { return someNoise(summedAxes(x, y)); }},
        {"rng-seeded", [](Seed seed, Axis x) { return rngSeeded(low32(x), low32(seed)); },
         [](Seed seed, Axis x, Axis y) { return rngSeeded(summedAxes(x, y), low32(seed)); }},
    }};
    return kHashes;
}

const NamedHash& findHash(std::string_view name) {
    std::vector<std::string_view> names;
    for (const NamedHash& hash : namedHashes()) names.push_back(hash.name);
    return namedHashes()[parseChoice("the hash", name, names)];
}

}  // namespace yonder
