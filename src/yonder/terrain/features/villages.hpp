#pragma once

#include <optional>
#include <vector>

#include "yonder/terrain/land/landscape.hpp"

namespace yonder {

struct Survey;
struct ChunkCanvas;

/// Blocks on the map from `min` to `max`, both included.
struct Area {
    ColumnPos min, max;

    [[nodiscard]] Area grown(std::int64_t by) const { return {{min.x - by, min.z - by}, {max.x + by, max.z + by}}; }
    [[nodiscard]] bool overlaps(const Area& other) const {
        return min.x <= other.max.x && other.min.x <= max.x && min.z <= other.max.z && other.min.z <= max.z;
    }
};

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

    /// Whether a plant here could touch a house or stand on a path.
    [[nodiscard]] bool clears(ColumnPos place) const;
};

/// Every village that reaches into `area`. The time it takes grows with the number of regions that the area covers.
std::vector<Village> villagesIn(const Landscape& land, const Area& area);

/// Adds the houses that reach into the stack, and treads the paths into its columns.
void surveyVillages(std::span<const Village> villages, Survey& survey);

void drawHouses(const ChunkCanvas& canvas);

}  // namespace yonder
