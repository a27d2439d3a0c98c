#pragma once

#include <optional>
#include <vector>

#include "yonder/base/heap_bytes.hpp"
#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/area.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/planning_grid.hpp"
#include "yonder/terrain/relief/read_set.hpp"

namespace yonder {

struct Survey;
struct ChunkCanvas;

struct House {
    static constexpr int kFoundation = 8;  ///< How far below the floor its footing may go to find the ground.

    Area walls;
    int floor = 0;  ///< The height of the first block of air inside.
    int wallHeight = 0;
    bool ridgeAlongX = false;    ///< The door is in a wall under the eaves:
    bool doorOnLowSide = false;  ///< the one at `walls.min`, or the one opposite.
    Block wall = Block::Plaster;
    Block roof = Block::RoofTiles;

    /// The height of the first block above its ridge.
    [[nodiscard]] int top() const;

    /// The place just outside its door.
    [[nodiscard]] ColumnPos doorstep() const;
};

struct Village {
    static constexpr int kRadius = 64;  ///< All of it lies this close to the centre along X and Z, plants cleared too.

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

/// A land's villages. It remembers the latest, since many stacks ask for each. Any number of threads may share one.
class VillageRegister {
public:
    /// `land` must outlive it.
    explicit VillageRegister(const Landscape& land)
        : land_(land), regions_(land.cacheBudget(), country::kPlanPriority) {}

    /// Every village that reaches into `area`. The time it takes grows with the number of regions that the area covers.
    [[nodiscard]] std::vector<Village> within(const Area& area) const;

private:
    struct Entry {
        std::optional<Village> village;
        ReadSet trail;

        [[nodiscard]] std::size_t heapBytes() const { return heapBytesOf(village, trail); }
    };

    const Landscape& land_;
    LruCache<RegionKey, Entry> regions_;
};

inline std::vector<Village> villagesIn(const Landscape& land, const Area& area) {
    return VillageRegister(land).within(area);
}

/// Adds the houses that reach into the stack, and treads the paths into its columns.
void surveyVillages(std::span<const Village> villages, Survey& survey);

/// Of a column that one of their paths crosses.
void treadPath(Column& column);

void drawHouses(const ChunkCanvas& canvas);

inline bool isInAny(std::span<const Village> villages, ColumnPos place) {
    return std::any_of(villages.begin(), villages.end(), [&](const Village& village) { return village.clears(place); });
}

}  // namespace yonder
