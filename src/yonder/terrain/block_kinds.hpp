#pragma once

#include "yonder/terrain/block.hpp"

// Tests of built-in blocks, for inner loops. Each is false for a world's own blocks, except `stopsBodies`, which is
// true. The kinds of any block are in the world's BlockTable.
namespace yonder {

/// It has no branch, so that a loop over it vectorises.
template <Block... kBlocks>
constexpr bool isOneOf(Block block) {
    return (static_cast<int>(block == kBlocks) | ...) != 0;
}

constexpr bool isFoliage(Block block) {
    using enum Block;
    return isOneOf<Leaves, BirchLeaves, AutumnLeaves, Needles>(block);
}

/// A body in a game stands on it, and cannot pass through.
constexpr bool stopsBodies(Block block) {
    return isOpaque(block) && !isFoliage(block);
}

constexpr bool holdsOre(Block block) {
    using enum Block;
    return isOneOf<Stone, Slate, Granite>(block);
}

/// It would fall, in a game, if nothing held it up.
constexpr bool isLoose(Block block) {
    using enum Block;
    return isOneOf<Sand, RedSand, Gravel>(block);
}

/// The top of a field.
constexpr bool isCrop(Block block) {
    using enum Block;
    return isOneOf<Wheat, Hay, Crops, Furrows>(block);
}

}  // namespace yonder
