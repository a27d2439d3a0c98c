#pragma once

#include "yonder/terrain/planning_grid.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder {
class Topography;
}

// All that planning knows of the land. It depends on Stage::Relief alone, so no tree, cave or cliff moves a road.
namespace yonder::country {

/// The land at one place, before anything is built.
struct GroundSample {
    float height = 0;  ///< The height of the ground, or of the water where that is higher.
    float floor = 0;   ///< The height of the valley floor, lake or sea below this place.
    float shore = 0;   ///< How far it is to a river, up to 120 blocks. It is 0 in any water.
    float river = 0;   ///< The half width of that river.
    float temperature = 0, moisture = 0;
    float detail = 0;
    bool isWet = false;
    bool isOpenWater = false;   ///< A lake or the sea.
    bool mayMeetWater = false;  ///< Whether there may be water within a few blocks.
};

std::vector<GroundSample> sampleGround(const Topography& land, const Places& places, int level);

std::vector<GroundSample> sampleGround(const Topography& land, ColumnPos origin, std::span<const Point> points,
                                       int level = 0);

/// The land around the middle of a cell.
struct Cell {
    static constexpr float kImpassable = 1e6F;

    /// The height at which a road would cross the cell. If the cell has a river, that is on the bank.
    float height = 0;
    float slope = 0;
    float toll = kImpassable;  ///< The cost of one block of level road here.
    float shore = 0, river = 0, temperature = 0, moisture = 0;
    bool isWet = true, isOpenWater = false;
    bool isDrawn = false;  ///< A road is drawn through it.
};

/// Samples a square of cells, and returns them row by row.
std::vector<Cell> readCells(const Topography& land, CellKey first, int side);

}  // namespace yonder::country
