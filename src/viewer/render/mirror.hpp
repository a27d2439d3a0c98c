#pragma once

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// The level of the water that takes most of the picture, judged from the stacks of a TerrainStore. That one gets a
/// true reflection, which water at nearly its level borrows.
int chooseMirror(std::span<const DrawnStack> stacks, const StreamView& view);

}  // namespace yonder
