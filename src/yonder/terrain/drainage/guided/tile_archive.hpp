#pragma once

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

struct ArchivedTile {
    NodeTile nodes;
    Digest digest;  ///< A digest of the nodes. Only rough tiles have one.
};

/// Coarse tiles of guided networks, keyed by a digest of all that each was made from. Worlds that differ only in what
/// is drawn share one archive, so after a stroke only the tiles that it reaches are made again.
using TileArchive = LruCache<Digest, ArchivedTile>;

}  // namespace yonder
