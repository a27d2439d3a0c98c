#pragma once

#include <array>
#include <string_view>

#include "yonder/terrain/chunk.hpp"

namespace yonder {

/// What a node of Luanti does with light. Only sunlight that goes straight down through clear ones stays at full
/// strength.
enum class Opacity : std::uint8_t { Opaque, Dimming, Clear };

/// What stands for a block in other games.
struct GameBlock {
    Block block;
    std::string_view minecraft;  ///< A block state of Java Edition 1.19.2, without "minecraft:".
    std::string_view luanti;     ///< A node of Minetest Game. The rest are facts about that node.
    Opacity opacity = Opacity::Opaque;
    std::uint8_t glow = 0;
    std::uint8_t param2 = 0;  ///< 1 marks leaves as placed by hand, so that they do not decay.
};

/// In the order of Block.
inline constexpr std::array<GameBlock, kBlockCount> kGameBlocks{{
    {Block::Air, "air", "air", Opacity::Clear},
    {Block::Water, "water[level=0]", "default:water_source", Opacity::Dimming},
    {Block::Stone, "stone", "default:stone"},
    {Block::Slate, "andesite", "default:stone"},
    {Block::Granite, "granite", "default:stone"},
    {Block::Dirt, "dirt", "default:dirt"},
    {Block::Grass, "grass_block[snowy=false]", "default:dirt_with_grass"},
    {Block::Podzol, "podzol[snowy=false]", "default:dirt_with_coniferous_litter"},
    {Block::Mud, "mud", "default:dirt_with_rainforest_litter"},
    {Block::Sand, "sand", "default:sand"},
    {Block::RedSand, "red_sand", "default:desert_sand"},
    {Block::Gravel, "gravel", "default:gravel"},
    {Block::Snow, "snow_block", "default:snowblock"},
    {Block::Sandstone, "sandstone", "default:sandstone"},
    {Block::RedClay, "red_terracotta", "default:desert_stone"},
    {Block::OrangeClay, "orange_terracotta", "default:desert_sandstone"},
    {Block::PaleClay, "white_terracotta", "default:silver_sandstone"},
    {Block::BrownClay, "brown_terracotta", "default:desert_cobble"},
    {Block::CoalOre, "coal_ore", "default:stone_with_coal"},
    {Block::IronOre, "iron_ore", "default:stone_with_iron"},
    {Block::GoldOre, "gold_ore", "default:stone_with_gold"},
    {Block::Crystal, "sea_lantern", "default:meselamp", Opacity::Clear, 14},
    {Block::Log, "oak_log[axis=y]", "default:tree"},
    {Block::BirchLog, "birch_log[axis=y]", "default:aspen_tree"},
    {Block::Leaves, "oak_leaves[distance=7,persistent=true,waterlogged=false]", "default:leaves", Opacity::Dimming, 0,
     1},
    {Block::BirchLeaves, "birch_leaves[distance=7,persistent=true,waterlogged=false]", "default:aspen_leaves",
     Opacity::Dimming, 0, 1},
    {Block::AutumnLeaves, "acacia_leaves[distance=7,persistent=true,waterlogged=false]", "default:acacia_leaves",
     Opacity::Dimming, 0, 1},
    {Block::Needles, "spruce_leaves[distance=7,persistent=true,waterlogged=false]", "default:pine_needles",
     Opacity::Dimming, 0, 1},
    // Minecraft breaks a cactus that has an arm, stands on anything but sand, or has a block beside it.
    {Block::Cactus, "moss_block", "default:cactus"},
    {Block::Cobblestone, "cobblestone", "default:cobble"},
    {Block::Planks, "oak_planks", "default:wood"},
    {Block::Plaster, "calcite", "default:silver_sandstone_block"},
    {Block::RoofTiles, "bricks", "default:brick"},
    {Block::Window, "glass", "default:glass", Opacity::Clear},
    {Block::Path, "dirt_path", "default:dry_dirt"},
    {Block::Wheat, "hay_block[axis=y]", "default:dirt_with_dry_grass"},
    {Block::Hay, "lime_terracotta", "default:dry_dirt_with_dry_grass"},
    {Block::Crops, "green_terracotta", "default:dirt_with_grass"},
    {Block::Furrows, "coarse_dirt", "default:dry_dirt"},
    {Block::Thatch, "hay_block[axis=x]", "default:aspen_wood"},
    {Block::Shingles, "deepslate_tiles", "default:stone_block"},
    {Block::Timber, "dark_oak_planks", "default:junglewood"},
    {Block::Adobe, "smooth_sandstone", "default:sandstone_block"},
    {Block::Masonry, "stone_bricks", "default:stonebrick"},
    {Block::Paving, "polished_andesite", "default:cobble"},
}};

constexpr const GameBlock& gameBlock(Block block) {
    return kGameBlocks[static_cast<std::size_t>(block)];
}

/// Both games let sand and gravel fall. Where nothing holds one up, this puts a look-alike that stays.
void steadyLooseBlocks(Chunk& chunk);

static_assert(
    [] {
        for (int id = 0; id < kBlockCount; ++id) {
            if (kGameBlocks[id].block != static_cast<Block>(id)) return false;
            for (int other = 0; other < id; ++other) {
                if (kGameBlocks[other].minecraft == kGameBlocks[id].minecraft) return false;
            }
        }
        return true;
    }(),
    "each block needs a row, in order, and a state of its own to name it in a schematic");

}  // namespace yonder
