#pragma once

#include <functional>
#include <memory>

#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

/// Gives the tile of rough land that starts at a corner.
using RoughTiles = std::function<std::shared_ptr<const NodeTile>(NodeKey corner)>;

/// Whether water that reaches a node of rough land has reached the sea.
inline bool isSeaInTheRough(const Node& node, float sea) {
    if (!node.isGuided()) return node.surface() < sea;
    return node.shore < 0 || (node.down == kNowhere && node.wet && !node.isInLake());
}

}  // namespace yonder
