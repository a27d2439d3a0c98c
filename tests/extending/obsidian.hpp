// A new block, written as a contributor would write it. extending_test.cpp registers it.
#pragma once

#include "yonder/terrain/blocks/block_table.hpp"

namespace yonder {

inline void addObsidian(const WorldSettings& /*world*/, BlockTable& blocks) {
    blocks.add("obsidian", Block::Stone).look.colour = {0.02F, 0.01F, 0.04F};
}

}  // namespace yonder
