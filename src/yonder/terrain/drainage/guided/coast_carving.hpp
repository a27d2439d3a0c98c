#pragma once

#include "yonder/terrain/drainage/guided/channels.hpp"

namespace yonder {

/// Makes the finished tile at `corner`: rough land, with the guide's sea and rivers carved into it.
///
/// At kReachDepth, a slope spreads inland from the sea and from each drawn river, and replaces every node that it would
/// leave lower than it was. The lower of two surfaces that drain also drains, so this makes no pit, and no river
/// climbs. The slope spreads a bounded distance, so a tile needs only its neighbours. Coarser tiles, from which no
/// finer one is made, are only cut down to look alike from afar.
void carveTile(const Shoreline& shoreline, const Channels& channels, std::uint64_t seed, const RoughTiles& rough,
               NodeKey corner, NodeTile& tile);

}  // namespace yonder
