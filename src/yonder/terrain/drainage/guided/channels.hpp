#pragma once

#include <functional>
#include <map>

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/area.hpp"
#include "yonder/terrain/drainage/guided/shoreline.hpp"

namespace yonder {

/// Gives the tile of rough land that starts at a corner. Rough land is a guided network before its sea and its drawn
/// rivers are carved into it. See GuidedTiles.
using RoughTiles = std::function<std::shared_ptr<const NodeTile>(NodeKey corner)>;

/// One node of a drawn river.
struct ChannelNode {
    Heading down = kNowhere;  ///< kNowhere if the river ends here, in a pond.
    float level = 0;
    float size = 0, sizeBelow = 0;  ///< As in Node.
};

/// The route that each drawn river takes through rough land, and its level. A river is never above that land, so
/// whatever it crosses runs into it. It never climbs, so it cuts through whatever is in its way.
///
/// Rivers that come near each other are worked out together, and only when one of them is needed.
class Channels {
public:
    using Nodes = std::map<NodeKey, ChannelNode>;

    Channels(std::vector<DrawnRiver> rivers, const Shoreline& shoreline, RoughTiles rough,
             const std::shared_ptr<CacheBudget>& budget);

    /// The nodes of drawn rivers that lie within a square of nodes.
    [[nodiscard]] Nodes within(NodeKey first, int side) const;

private:
    struct Group {
        Area bounds;  ///< In nodes along U and V.
        std::vector<DrawnRiver> rivers;
    };

    const Shoreline& shoreline_;
    RoughTiles rough_;
    std::vector<Group> groups_;
    LruCache<std::size_t, Nodes> routed_;
};

}  // namespace yonder
