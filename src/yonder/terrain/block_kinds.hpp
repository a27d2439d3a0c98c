#pragma once

#include "yonder/terrain/block.hpp"

// The kinds of block that generation and streaming tell apart. How a block looks is in assets/palette.toml.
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

/// From afar it cannot be told from stone.
constexpr bool isGreyRock(Block block) {
    using enum Block;
    return isOneOf<Slate, Granite, CoalOre, IronOre, GoldOre>(block);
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

/// Reeds can take root in it.
constexpr bool isFooting(Block block) {
    using enum Block;
    return isOneOf<Stone, Slate, Granite, Dirt, Grass, Podzol, Mud, Sand, RedSand, Gravel>(block);
}

}  // namespace yonder
