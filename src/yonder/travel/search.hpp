#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/pose.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {

/// A search gives up this many blocks from where it began.
inline constexpr std::int64_t kSearchRadius = 65536;

/// Something to search for.
struct Sought {
    std::optional<Biome> biome;  ///< Or else a village.

    [[nodiscard]] std::string_view name() const {
        return biome ? kBiomeNames[static_cast<std::size_t>(*biome)] : "village";
    }
};

/// "village", then the biomes.
std::vector<std::string_view> searchableNames();

/// Throws InputError if it is not one of those names.
Sought parseSought(std::string_view name);

/// The first block above the ground at the nearest village's centre, or in the nearest patch of a biome. Biomes are
/// sampled on a grid whose spacing is about 1% of the distance. `checkpoint` is called as the search widens, and may
/// throw to stop it.
std::optional<BlockPos> findNearest(
    const Landscape& land, Sought what, ColumnPos from, const std::function<void()>& checkpoint = [] {});

/// What to tell the user when `findNearest` finds nothing.
std::string describeNoneFound(Sought what, ColumnPos from);

/// A place above land near the origin, looking at the best scenery that a coarse survey finds.
Pose openingView(const Landscape& land);

}  // namespace yonder
