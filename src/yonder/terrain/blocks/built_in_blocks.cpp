// The blocks that every world has. block_type.hpp explains the columns.

#include <stdexcept>
#include <vector>

#include "yonder/terrain/blocks/block_type.hpp"

namespace yonder {
namespace {

std::vector<BlockType> listBuiltInBlocks() {
    using enum Block;
    constexpr BlockKinds kFluid{.stopsBodies = false}, kSolid{}, kSoil{.holdsRoots = true}, kCrop{.crop = true};
    constexpr BlockKinds kFoliage{.stopsBodies = false, .foliage = true};
    // clang-format off
    std::vector<BlockType> blocks{
        {Air, "air", kFluid,
         {.colour = fromSrgb(0x000000)},
         {"air", {"air", LuantiOpacity::Clear}}},
        {Water, "water", kFluid,
         {.colour = fromSrgb(0x1F6F96)},
         {"water[level=0]", {"default:water_source", LuantiOpacity::Dimming}}},
        {Stone, "stone", kSoil,
         {.colour = fromSrgb(0x7A766F), .pattern = BlockPattern::Rock, .rock = 1},
         {"stone", {"default:stone"}}},
        {Slate, "slate", kSoil,
         {.colour = fromSrgb(0x73716D), .pattern = BlockPattern::Rock, .rock = 1},
         {"andesite", {"default:stone"}}},
        {Granite, "granite", kSoil,
         {.colour = fromSrgb(0x7F776C), .pattern = BlockPattern::Rock, .rock = 1},
         {"granite", {"default:stone"}}},
        {Dirt, "dirt", kSoil,
         {.colour = fromSrgb(0x7A5C3C), .pattern = BlockPattern::Pebbles, .afar = Grass},
         {"dirt", {"default:dirt"}}},
        {Grass, "grass", kSoil,
         {.colour = fromSrgb(0x5F8D34), .pattern = BlockPattern::Turf, .tint = 1, .under = Dirt},
         {"grass_block[snowy=false]", {"default:dirt_with_grass"}}},
        {Podzol, "podzol", kSoil,
         {.colour = fromSrgb(0x5F6A32), .pattern = BlockPattern::Turf, .tint = 0.4F, .afar = Grass},
         {"podzol[snowy=false]", {"default:dirt_with_coniferous_litter"}}},
        {Mud, "mud", kSoil,
         {.colour = fromSrgb(0x544830)},
         {"mud", {"default:dirt_with_rainforest_litter"}}},
        {Sand, "sand", kSoil,
         {.colour = fromSrgb(0xD8C08A)},
         {"sand", {"default:sand"}, Sandstone}},
        {RedSand, "red_sand", kSoil,
         {.colour = fromSrgb(0xBA8450)},
         {"red_sand", {"default:desert_sand"}, OrangeClay}},
        {Gravel, "gravel", kSoil,
         {.colour = fromSrgb(0x878072), .pattern = BlockPattern::Pebbles},
         {"gravel", {"default:gravel"}, Slate}},
        {Snow, "snow", kSolid,
         {.colour = fromSrgb(0xF0F4FA), .pattern = BlockPattern::Powder},
         {"snow_block", {"default:snowblock"}}},
        {Sandstone, "sandstone", kSolid,
         {.colour = fromSrgb(0xD2B47E), .pattern = BlockPattern::Rock, .rock = 0.45F},
         {"sandstone", {"default:sandstone"}}},
        {RedClay, "red_clay", kSolid,
         {.colour = fromSrgb(0x96502F), .rock = 0.45F},
         {"red_terracotta", {"default:desert_stone"}}},
        {OrangeClay, "orange_clay", kSolid,
         {.colour = fromSrgb(0xAA663A), .rock = 0.45F},
         {"orange_terracotta", {"default:desert_sandstone"}}},
        {PaleClay, "pale_clay", kSolid,
         {.colour = fromSrgb(0xC29A70), .rock = 0.45F},
         {"white_terracotta", {"default:silver_sandstone"}}},
        {BrownClay, "brown_clay", kSolid,
         {.colour = fromSrgb(0x7A452E), .rock = 0.45F},
         {"brown_terracotta", {"default:desert_cobble"}}},
        {CoalOre, "coal_ore", kSolid,
         {.colour = fromSrgb(0x6C6A66), .accent = fromSrgb(0x1E1E22), .pattern = BlockPattern::Ore, .rock = 1},
         {"coal_ore", {"default:stone_with_coal"}}},
        {IronOre, "iron_ore", kSolid,
         {.colour = fromSrgb(0x7A766F), .accent = fromSrgb(0xC98F66), .pattern = BlockPattern::Ore, .rock = 1},
         {"iron_ore", {"default:stone_with_iron"}}},
        {GoldOre, "gold_ore", kSolid,
         {.colour = fromSrgb(0x7A766F), .accent = fromSrgb(0xF5CB3A), .pattern = BlockPattern::Ore, .rock = 1},
         {"gold_ore", {"default:stone_with_gold"}}},
        {Crystal, "crystal", kSolid,
         {.colour = fromSrgb(0x4FC8E8), .pattern = BlockPattern::Pebbles, .glow = {2.3F, 2.3F, 2.3F}},
         {"sea_lantern", {"default:meselamp", LuantiOpacity::Clear, 14}}},
        {Log, "log", kSolid,
         {.colour = fromSrgb(0x4E4030), .pattern = BlockPattern::Bark, .form = BlockForm::Plant, .afar = Needles},
         {"oak_log[axis=y]", {"default:tree"}}},
        {BirchLog, "birch_log", kSolid,
         {.colour = fromSrgb(0xD8D4C6), .accent = fromSrgb(0x3A362F), .pattern = BlockPattern::Ore,
          .form = BlockForm::Plant, .afar = BirchLeaves},
         {"birch_log[axis=y]", {"default:aspen_tree"}}},
        {Leaves, "leaves", kFoliage,
         {.colour = fromSrgb(0x3C6C26), .pattern = BlockPattern::Leaves, .form = BlockForm::Plant, .tint = 0.7F,
          .grain = 0.3F, .translucency = 1},
         {"oak_leaves[distance=7,persistent=true,waterlogged=false]",
          {"default:leaves", LuantiOpacity::Dimming, 0, 1}}},
        {BirchLeaves, "birch_leaves", kFoliage,
         {.colour = fromSrgb(0x6A9236), .pattern = BlockPattern::Leaves, .form = BlockForm::Plant, .tint = 0.4F,
          .grain = 0.3F, .translucency = 1},
         {"birch_leaves[distance=7,persistent=true,waterlogged=false]",
          {"default:aspen_leaves", LuantiOpacity::Dimming, 0, 1}}},
        {AutumnLeaves, "autumn_leaves", kFoliage,
         {.colour = fromSrgb(0xB8702A), .pattern = BlockPattern::Leaves, .form = BlockForm::Plant, .grain = 0.3F,
          .translucency = 1},
         {"acacia_leaves[distance=7,persistent=true,waterlogged=false]",
          {"default:acacia_leaves", LuantiOpacity::Dimming, 0, 1}}},
        {Needles, "needles", kFoliage,
         {.colour = fromSrgb(0x305A34), .pattern = BlockPattern::Leaves, .form = BlockForm::Plant, .tint = 0.2F,
          .grain = 0.3F, .translucency = 0.5F, .pointed = 1},
         {"spruce_leaves[distance=7,persistent=true,waterlogged=false]",
          {"default:pine_needles", LuantiOpacity::Dimming, 0, 1}}},
        // Minecraft breaks a cactus that has an arm, stands on anything but sand, or has a block beside it.
        {Cactus, "cactus", kSolid,
         {.colour = fromSrgb(0x4E8440), .pattern = BlockPattern::Bark, .form = BlockForm::Plant},
         {"moss_block", {"default:cactus"}}},
        {Cobblestone, "cobblestone", kSolid,
         {.colour = fromSrgb(0x7C7A76), .pattern = BlockPattern::Tiles, .form = BlockForm::Built},
         {"cobblestone", {"default:cobble"}}},
        {Planks, "planks", kSolid,
         {.colour = fromSrgb(0xA67E4C), .pattern = BlockPattern::Boards, .form = BlockForm::Built},
         {"oak_planks", {"default:wood"}}},
        {Plaster, "plaster", kSolid,
         {.colour = fromSrgb(0xE8DFC8), .pattern = BlockPattern::Powder, .form = BlockForm::Built},
         {"calcite", {"default:silver_sandstone_block"}}},
        {RoofTiles, "roof_tiles", kSolid,
         {.colour = fromSrgb(0xB04C32), .pattern = BlockPattern::Tiles, .form = BlockForm::Built},
         {"bricks", {"default:brick"}}},
        {Window, "window", kSolid,
         {.colour = fromSrgb(0x5C84A0), .accent = fromSrgb(0x4A3622), .pattern = BlockPattern::Panes,
          .form = BlockForm::Built, .nightGlow = {34, 9, 1.3F}},
         {"glass", {"default:glass", LuantiOpacity::Clear}}},
        {Path, "path", kSolid,
         {.colour = fromSrgb(0xC6B080), .pattern = BlockPattern::Pebbles},
         {"dirt_path", {"default:dry_dirt"}}},
        {Wheat, "wheat", kCrop,
         {.colour = fromSrgb(0xC7A646), .pattern = BlockPattern::Turf, .tint = 0.05F, .under = Dirt},
         {"hay_block[axis=y]", {"default:dirt_with_dry_grass"}}},
        {Hay, "hay", kCrop,
         {.colour = fromSrgb(0xA3AC52), .pattern = BlockPattern::Turf, .tint = 0.3F, .under = Dirt},
         {"lime_terracotta", {"default:dry_dirt_with_dry_grass"}}},
        {Crops, "crops", kCrop,
         {.colour = fromSrgb(0x4C8A3A), .pattern = BlockPattern::Rows, .tint = 0.3F, .under = Dirt},
         {"green_terracotta", {"default:dirt_with_grass"}}},
        {Furrows, "furrows", kCrop,
         {.colour = fromSrgb(0x7C5E40), .pattern = BlockPattern::Rows},
         {"coarse_dirt", {"default:dry_dirt"}}},
        {Thatch, "thatch", kSolid,
         {.colour = fromSrgb(0xA68A52), .pattern = BlockPattern::Bark, .form = BlockForm::Built},
         {"hay_block[axis=x]", {"default:aspen_wood"}}},
        {Shingles, "shingles", kSolid,
         {.colour = fromSrgb(0x545A64), .pattern = BlockPattern::Tiles, .form = BlockForm::Built},
         {"deepslate_tiles", {"default:stone_block"}}},
        {Timber, "timber", kSolid,
         {.colour = fromSrgb(0x74543A), .pattern = BlockPattern::Boards, .form = BlockForm::Built},
         {"dark_oak_planks", {"default:junglewood"}}},
        {Adobe, "adobe", kSolid,
         {.colour = fromSrgb(0xD8B484), .pattern = BlockPattern::Powder, .form = BlockForm::Built},
         {"smooth_sandstone", {"default:sandstone_block"}}},
        {Masonry, "masonry", kSolid,
         {.colour = fromSrgb(0xB8AE9A), .pattern = BlockPattern::Tiles, .form = BlockForm::Built},
         {"stone_bricks", {"default:stonebrick"}}},
        {Paving, "paving", kSolid,
         {.colour = fromSrgb(0xA09480), .pattern = BlockPattern::Tiles},
         {"polished_andesite", {"default:cobble"}}},
    };
    // clang-format on
    return blocks;
}

}  // namespace

std::span<const BlockType> builtInBlocks() {
    static const std::vector<BlockType> blocks = listBuiltInBlocks();
    return blocks;
}

std::string_view blockName(Block block) {
    const auto id = static_cast<std::size_t>(block);
    if (id >= builtInBlocks().size()) throw std::out_of_range("blockName knows only the built-in blocks");
    return builtInBlocks()[id].name;
}

}  // namespace yonder
