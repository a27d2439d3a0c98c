#pragma once

#include "yonder/terrain/planning_grid.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder {
class Topography;
}

// All that planning knows of the land. It is of Stage::Relief alone, so no tree, cave or cliff moves a road.
namespace yonder::country {

/// The land at one place, before anything is built.
struct GroundSample {
    float height = 0;  ///< Of the ground, or of the water where that is higher.
    float floor = 0;   ///< Of the valley, lake or sea that it stands over.
    float shore = 0;   ///< How far it is to a river, up to 120 blocks. It is 0 in any water.
    float river = 0;   ///< The half width of that river.
    float temperature = 0, moisture = 0;
    float detail = 0;
    bool isWet = false;
    bool isOpenWater = false;   ///< A lake or the sea.
    bool mayMeetWater = false;  ///< Within a few blocks.
};

std::vector<GroundSample> sampleGround(const Topography& land, const Places& places, int level);

std::vector<GroundSample> sampleGround(const Topography& land, ColumnPos origin, std::span<const Point> points,
                                       int level = 0);

/// The land around the middle of a cell.
struct Cell {
    static constexpr float kImpassable = 1e6F;

    float height = 0;  ///< Where a road would cross it: on the bank, if it has a river.
    float slope = 0;
    float toll = kImpassable;  ///< What a block of level road costs.
    float shore = 0, river = 0, temperature = 0, moisture = 0;
    bool isWet = true, isOpenWater = false;
    bool isDrawn = false;  ///< A road is drawn through it.
};

/// A square of cells, in rows.
std::vector<Cell> readCells(const Topography& land, CellKey first, int side);

}  // namespace yonder::country
