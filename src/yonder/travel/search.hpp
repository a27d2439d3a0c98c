#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/travel/pose.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {

/// A search gives up this many blocks from where it began.
inline constexpr std::int64_t kSearchRadius = 65536;

enum class Landmark { Village, Lake, Waterfall, Peak, Town, Bridge };
inline constexpr std::array<std::string_view, 6> kLandmarkNames{"village", "lake", "waterfall",
                                                                "peak",    "town", "bridge"};

/// Something to search for.
struct SearchTarget {
    std::variant<Landmark, Biome, std::string> kind;  ///< A string names the kind of a FeatureSource.

    [[nodiscard]] std::string_view name() const;
    bool operator==(const SearchTarget&) const = default;
};

/// The names that a search accepts: the landmarks, then the biomes. A lake is both, and is sought as a landmark. With a
/// `terrain`, the landmarks among its own features come last.
std::vector<std::string_view> searchableNames(const Terrain* terrain = nullptr);

/// Throws InputError if it is not one of those names.
SearchTarget parseSearchTarget(std::string_view name, const Terrain* terrain = nullptr);

/// Up to `count` separate places, the nearest first. A longer list starts with the shorter. Each is the first block
/// above the ground at a village's or town's centre, on a bridge, on a peak or in a patch of a biome; or above the
/// water of a lake, or at the lip of a waterfall; or the base of a feature. Biomes are sampled on a grid whose spacing
/// is about 1% of the distance. `checkpoint` is called often, and may throw to stop it.
std::vector<BlockPos> findPlaces(
    const Terrain& terrain, const SearchTarget& what, ColumnPos from, std::size_t count,
    const std::function<void()>& checkpoint = [] {});

/// An overload for landmarks and biomes, which need only the landscape.
std::vector<BlockPos> findPlaces(
    const Landscape& land, const SearchTarget& what, ColumnPos from, std::size_t count,
    const std::function<void()>& checkpoint = [] {});

inline std::optional<BlockPos> findNearest(const Landscape& land, const SearchTarget& what, ColumnPos from) {
    const std::vector<BlockPos> places = findPlaces(land, what, from, 1);
    return places.empty() ? std::nullopt : std::optional(places[0]);
}

/// What to tell the user when `findPlaces` finds too few.
std::string describeShortfall(const SearchTarget& what, ColumnPos from, std::size_t found);

}  // namespace yonder
