#pragma once

#include "yonder/terrain/drainage/river_network.hpp"
#include "yonder/terrain/map_points.hpp"

namespace yonder {

/// `widths` has a value for each sample of the grid. This raises each value to the width of any river whose middle runs
/// through the square around that sample. The squares of one river touch. Rivers that are much shorter than a square
/// are left out.
void traceRivers(const RiverNetwork& rivers, const Grid<2>& grid, int level, std::span<float> widths);

/// A block in the middle of a river.
struct RiverPoint {
    ColumnPos place;
    float level, width;
};

/// The parts of one reach that no lake or sea has drowned, each in downstream order. The reach starts at `key`, which
/// is a node of kReachDepth.
std::vector<std::vector<RiverPoint>> linesOfReach(const RiverNetwork& rivers, NodeKey key);

}  // namespace yonder
