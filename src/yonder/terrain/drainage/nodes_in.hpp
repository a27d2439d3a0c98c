#pragma once

#include <functional>
#include <vector>

#include "yonder/terrain/area.hpp"
#include "yonder/terrain/drainage/lattice_warp.hpp"
#include "yonder/terrain/drainage/node_reader.hpp"

namespace yonder {

/// The nodes of one depth that are `wanted`, in an area of the map or near enough for their edges to reach into it.
std::vector<NodeKey> nodesIn(const Network& network, const LatticeWarp& warp, const Area& area, int depth,
                             const std::function<bool(const Node&)>& wanted);

}  // namespace yonder
