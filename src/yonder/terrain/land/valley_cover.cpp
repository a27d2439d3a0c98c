#include "yonder/terrain/land/valley_cover.hpp"

#include <cmath>

#include "yonder/terrain/land/biomes.hpp"

namespace yonder {
namespace {

void setCover(Deck& deck, Block top, Block soil) {
    deck.top = top;
    deck.soil = soil;
}

/// Fast water leaves stones, and slow water sand.
void coverBed(Column& column) {
    constexpr float kStonyGradient = 0.004F, kStonyCold = -0.1F;
    const bool stony = column.water.isLake ? column.ground.temperature + column.detail < kStonyCold
                                           : column.water.gradient > kStonyGradient * (1 + 3 * column.detail);
    column.ground.biome = Biome::River;
    setCover(column.ground, stony ? Block::Gravel : Block::Sand, Block::Gravel);
}

/// Snow slides off ribs and gathers in gullies, where it lasts far below the snow line.
bool holdsSnow(const Valley& valley, float slope, float temperature, float detail) {
    constexpr float kSnowLine = -0.78F, kGullyShade = 0.3F, kSteepest = 1.0F, kGullyGrip = 1.3F;
    const float cold = kSnowLine - temperature;
    return cold + valley.hollow * kGullyShade + detail * 0.05F > 0 &&
           slope < kSteepest + valley.hollow * kGullyGrip + saturate(cold) * 1.3F;
}

bool isScree(const Valley& valley, float slope, float detail) {
    constexpr float kCliff = 1.15F, kFlattest = 0.35F, kSteepest = 1.05F;
    return valley.above + valley.hollow * 0.2F + detail * 0.12F > kCliff && slope > kFlattest && slope < kSteepest;
}

}  // namespace

void coverValley(const Shape& shape, Cross cross, float step, Column& column) {
    const Valley& valley = shape.valleys[cross.here];
    Deck& deck = column.ground;
    column.inland = valley.shore < 0 && valley.ground > 0;
    if (column.water.stands) return coverBed(column);

    // The slope without its bumps, or the cover would change from each block to the next.
    const float slopeX = (shape.valleys[cross.east].ground - shape.valleys[cross.west].ground) / (2 * step);
    const float slopeZ = (shape.valleys[cross.south].ground - shape.valleys[cross.north].ground) / (2 * step);
    const float slope = std::sqrt(slopeX * slopeX + slopeZ * slopeZ);

    // Above the trees, only a gully's shade decides where snow lies.
    constexpr float kColdestWithoutSnow = -0.66F, kSoilGrip = 0.9F;
    Deck smooth = deck;
    smooth.temperature = std::max(deck.temperature, kColdestWithoutSnow);
    if (column.mesa == 0) {
        smooth.slopeX = slope * (kSoilGrip - 0.25F * valley.hollow);
        smooth.slopeZ = 0;
    }
    chooseCover(column, smooth);
    deck.biome = smooth.biome == Biome::Snow ? Biome::Alpine : smooth.biome;
    setCover(deck, smooth.top == Block::Snow ? Block::Gravel : smooth.top,
             smooth.soil == Block::Snow ? Block::Gravel : smooth.soil);
    if (deck.height <= 0) return;

    constexpr float kTooColdForGrass = -0.72F, kBeachWidth = 5;
    if (deck.temperature + column.detail * 0.15F < kTooColdForGrass) {
        deck.biome = Biome::Snow;
        setCover(deck, Block::Air, Block::Air);
    }
    if (holdsSnow(valley, slope, deck.temperature, column.detail)) {
        setCover(deck, Block::Snow, Block::Snow);
        deck.biome = Biome::Snow;
    } else if (isScree(valley, slope, column.detail) && column.mesa == 0) {
        setCover(deck, Block::Gravel, Block::Gravel);
    } else if (shape.level <= 2 && (valley.shore < valley.halfWidth * column.detail ||
                                    (valley.lake > 0 && column.water.shore < kBeachWidth * (1 + 3 * column.detail)))) {
        setCover(deck, Block::Gravel, Block::Gravel);
    }
}

}  // namespace yonder
