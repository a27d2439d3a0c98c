#pragma once

#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

/// The tile at `corner`, from a quarter of `parent`, which is the tile of the depth before that holds it.
///
/// Each edge gains a midpoint. On an edge that drains, it joins the stream. On any other it becomes a ridge, and drains
/// to a neighbour, so that at the next depth it is the head of a tributary. No river's level ever changes.
void halve(const Erosion& erosion, std::uint64_t seed, const NodeTile& parent, NodeKey corner, NodeTile& tile);

}  // namespace yonder
