#pragma once

#include "yonder/terrain/drainage/river_network.hpp"
#include "yonder/terrain/map_points.hpp"

namespace yonder {

/// Raises `widths`, which has a value for each sample, to that of any river whose middle runs through the square around
/// that sample. The squares of one river touch. Rivers that are much shorter than a square are left out.
void traceRivers(const RiverNetwork& rivers, const Grid<2>& grid, int level, std::span<float> widths);

/// A block in the middle of a river.
struct RiverPoint {
    ColumnPos place;
    float level, width;
};

/// The parts of the reach from a node of kReachDepth that no lake or sea has drowned, each downstream.
std::vector<std::vector<RiverPoint>> linesOfReach(const RiverNetwork& rivers, NodeKey key);

}  // namespace yonder
