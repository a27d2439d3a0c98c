#pragma once

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

struct ArchivedTile {
    NodeTile nodes;
    Digest digest;  ///< Of those.
};

/// Coarse tiles of guided networks, by a digest of all that each was made from. Worlds that differ only in what is
/// drawn share one, so a stroke makes again only the tiles that it reaches.
using TileArchive = LruCache<Digest, ArchivedTile>;

}  // namespace yonder
