#pragma once

#include <optional>
#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/terrain/area.hpp"
#include "yonder/terrain/country/groundwork/settled_land.hpp"
#include "yonder/terrain/planning_grid.hpp"
#include "yonder/terrain/topography/land_cache.hpp"

namespace yonder {

struct House {
    static constexpr int kFoundation = 8;  ///< How far below the floor the foundation may go to find the ground.

    Area walls;
    int floor = 0;  ///< The height of the first block of air inside.
    int wallHeight = 0;
    bool ridgeAlongX = false;    ///< Whether the ridge runs along X. The door is in one of the walls under the eaves.
    bool doorOnLowSide = false;  ///< Whether the door is in the wall at `walls.min`, or the one opposite.
    Block wall = Block::Plaster;
    Block roof = Block::RoofTiles;

    /// The height of the first block above its ridge.
    [[nodiscard]] int top() const;

    /// The place just outside its door.
    [[nodiscard]] ColumnPos doorstep() const;
};

struct Village {
    /// The whole village, with the ground that it clears of plants, lies this close to the centre along X and Z.
    static constexpr int kRadius = 64;

    BlockPos centre;
    std::vector<House> houses;
    std::vector<Area> paths;

    [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(houses, paths); }

    /// Each street runs straight from the centre to one of these.
    [[nodiscard]] std::vector<ColumnPos> streetEnds() const;
    /// Whether a plant here could touch a house or stand on a path.
    [[nodiscard]] bool clears(ColumnPos place) const;
};

using RegionKey = std::array<std::int64_t, 2>;

/// The villages of worlds without `settlements`. Released worlds have them, so their rules are frozen. This class
/// caches them, since many stacks ask for each. Any number of threads may share one.
class OldVillages {
public:
    /// The villages keep off the roads and fields of `plans`, which may be null.
    OldVillages(const std::shared_ptr<CacheBudget>& budget, std::shared_ptr<const country::Plans> plans)
        : plans_(std::move(plans)), regions_(budget, CacheScope::OneWorld, country::kPlanPriority) {}

    /// Every village that reaches into `area`. The time it takes grows with the number of regions that the area covers.
    /// `land` must be of the same world each time.
    [[nodiscard]] std::vector<Village> within(const Topography& land, const Area& area) const;

private:
    std::shared_ptr<const country::Plans> plans_;
    LandCache<RegionKey, std::optional<Village>> regions_;
};

inline bool isInAny(std::span<const Village> villages, ColumnPos place) {
    return std::any_of(villages.begin(), villages.end(), [&](const Village& village) { return village.clears(place); });
}

}  // namespace yonder
