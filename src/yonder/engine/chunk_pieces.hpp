#pragma once

#include "yonder/engine/piece.hpp"
#include "yonder/terrain/world/queries.hpp"

// One chunk at a time, for a game that chooses its own. Keys must have passed `requireInWorld`.
namespace yonder {

Piece visiblePiece(const Queries& queries, ChunkKey key, MeshOptions options, Winding winding);

/// What a body cannot pass: no leaves or water, and all else as stone, so that its faces merge.
Piece collisionPiece(const Queries& queries, ChunkKey key, Winding winding);

}  // namespace yonder
