#include "yonder/terrain/land/biomes.hpp"

namespace yonder {
namespace {

/// The limits are sharp, but the detail noise moves each of them about, so two biomes meet in a band of patches.
Biome biomeOf(const Column& column, const Deck& deck) {
    const float fray = column.detail;
    const float temperature = deck.temperature + fray * 0.22F;
    const float moisture = column.moisture - fray * 0.25F;
    if (column.swamp + fray > 0.6F && deck.height > -4 && deck.height < 8) return Biome::Swamp;
    if (deck.height <= 0) return column.inland ? Biome::River : Biome::Ocean;
    if (temperature < -0.78F) return Biome::Snow;
    if (column.mesa + fray * 0.8F > 0.5F && column.mesa > 0) return Biome::Mesa;
    if (deck.height < 1.0F + fray * 3) return Biome::Beach;
    if (temperature < -0.52F) return Biome::Alpine;
    if (temperature < -0.1F) return moisture > -0.3F ? Biome::Taiga : Biome::Meadow;
    if (temperature > 0.28F && moisture < -0.17F) return Biome::Desert;
    if (temperature > 0.22F && moisture < 0.04F) return Biome::Savanna;
    return moisture > 0.1F ? Biome::Forest : Biome::Meadow;
}

struct Cover {
    Block top, soil;
    float steepest;  ///< On a steeper slope it slides off and leaves rock.
};

constexpr std::array<Cover, kBiomeNames.size()> kCovers{{
    {Block::Sand, Block::Sand, 1.2F},       // Ocean
    {Block::Sand, Block::Gravel, 1.2F},     // River
    {Block::Sand, Block::Sand, 0.9F},       // Beach
    {Block::Grass, Block::Dirt, 1.2F},      // Meadow
    {Block::Grass, Block::Dirt, 1.3F},      // Forest
    {Block::Grass, Block::Dirt, 1.2F},      // Taiga
    {Block::Grass, Block::Dirt, 0.9F},      // Savanna
    {Block::Sand, Block::Sandstone, 0.9F},  // Desert
    {Block::RedSand, Block::Air, 0.5F},     // Mesa
    {Block::Grass, Block::Mud, 1.0F},       // Swamp
    {Block::Grass, Block::Gravel, 0.8F},    // Alpine
    {Block::Snow, Block::Snow, 1.25F},      // Snow
}};

}  // namespace

void chooseCover(const Column& column, Deck& deck) {
    deck.biome = biomeOf(column, deck);
    Cover cover = kCovers[static_cast<std::size_t>(deck.biome)];
    if (deck.biome == Biome::Ocean && deck.height < -22 + column.detail * 30) cover.top = cover.soil = Block::Gravel;
    if (deck.biome == Biome::Swamp && deck.height < 0.5F) cover.top = Block::Mud;
    if (deck.biome == Biome::Taiga && column.detail > 0.16F) cover.top = Block::Podzol;
    if (deck.biome == Biome::Alpine && column.detail < -0.1F) cover.top = Block::Gravel;
    if (deck.biome == Biome::Snow) cover.steepest += saturate(-0.78F - deck.temperature) * 1.1F;  // Colder snow sticks.

    const float steepest = cover.steepest * (1 + column.detail * 0.6F);
    const bool bare = deck.slopeSquared() > steepest * steepest;
    deck.top = bare ? Block::Air : cover.top;
    deck.soil = bare ? Block::Air : cover.soil;
}

}  // namespace yonder
