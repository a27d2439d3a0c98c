#pragma once

#include "yonder/engine/piece.hpp"
#include "yonder/terrain/world/queries.hpp"

// Meshes of single chunks, for a game that chooses which to load. Keys must have passed `requireInWorld`.
namespace yonder {

Piece visiblePiece(const Queries& queries, ChunkKey key, MeshOptions options, Winding winding);

/// A mesh of what a body cannot pass through. It has no leaves or water, and all else is stone, so that faces merge.
Piece collisionPiece(const Queries& queries, ChunkKey key, Winding winding);

}  // namespace yonder
