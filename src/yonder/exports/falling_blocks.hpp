#pragma once

#include "yonder/terrain/blocks/block_table.hpp"
#include "yonder/terrain/chunk.hpp"

namespace yonder {

/// Luanti and Minecraft let sand and gravel fall. Where nothing holds such a block up, this swaps in its firm stand-in.
void replaceFallingBlocks(const BlockTable& table, Chunk& chunk);

}  // namespace yonder
