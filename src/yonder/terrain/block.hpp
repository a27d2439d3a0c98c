#pragma once

#include <cstdint>
#include <string_view>

namespace yonder {

/// The numbers are the block ids in exports, and never change. A later version may add more.
enum class Block : std::uint8_t {
    Air,
    Water,
    Stone,
    Slate,
    Granite,
    Dirt,
    Grass,
    Podzol,
    Mud,
    Sand,
    RedSand,
    Gravel,
    Snow,
    Sandstone,
    RedClay,
    OrangeClay,
    PaleClay,
    BrownClay,
    CoalOre,
    IronOre,
    GoldOre,
    Crystal,
    Log,
    BirchLog,
    Leaves,
    BirchLeaves,
    AutumnLeaves,
    Needles,
    Cactus,
    Cobblestone,
    Planks,
    Plaster,
    RoofTiles,
    Window,
    Path,
    Wheat,
    Hay,
    Crops,
    Furrows,
    Thatch,
    Shingles,
    Timber,
    Adobe,
    Masonry,
    Paving,
};
inline constexpr int kBlockCount = static_cast<int>(Block::Paving) + 1;

[[nodiscard]] constexpr bool isOpaque(Block block) {
    return block > Block::Water;
}

/// Such as "red_sand". Requires an id below kBlockCount.
[[nodiscard]] std::string_view blockName(Block block);

}  // namespace yonder
