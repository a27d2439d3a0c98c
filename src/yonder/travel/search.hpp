#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/pose.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {

/// A search gives up this many blocks from where it began.
inline constexpr std::int64_t kSearchRadius = 65536;

enum class Landmark { Village, Lake, Waterfall, Peak };
inline constexpr std::array<std::string_view, 4> kLandmarkNames{"village", "lake", "waterfall", "peak"};

/// Something to search for.
struct Sought {
    std::variant<Landmark, Biome> kind;

    [[nodiscard]] std::string_view name() const;
};

/// The landmarks, then the biomes. A lake is both, and is sought as a landmark.
std::vector<std::string_view> searchableNames();

/// Throws InputError if it is not one of those names.
Sought parseSought(std::string_view name);

/// The first block above the ground at the nearest village's centre, on the nearest peak or in the nearest patch of a
/// biome; or above the water of the nearest lake, or at the lip of the nearest waterfall. Biomes are
/// sampled on a grid whose spacing is about 1% of the distance. `checkpoint` is called often, and may
/// throw to stop it.
std::optional<BlockPos> findNearest(
    const Landscape& land, Sought what, ColumnPos from, const std::function<void()>& checkpoint = [] {});

/// What to tell the user when `findNearest` finds nothing.
std::string describeNoneFound(Sought what, ColumnPos from);

}  // namespace yonder
