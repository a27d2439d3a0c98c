#include "yonder/terrain/biomes/cover.hpp"

#include "yonder/terrain/biomes/biomes.hpp"
#include "yonder/terrain/biomes/valley_cover.hpp"
#include "yonder/terrain/biomes/woods.hpp"

namespace yonder {
namespace {

void coverByClimate(const LandSamples& shape, Stencil stencil, LandSurfaces& decks) {
    wideLoop(stencil.first, stencil.end, [&](std::size_t i) {
        decks.cover[i] =
            coverFor({decks.height[i], decks.slopeX[i] * decks.slopeX[i] + decks.slopeZ[i] * decks.slopeZ[i],
                      decks.temperature[i], shape.moisture[i], shape.detail[i], shape.mesa[i], shape.swamp[i],
                      shape.uncut[i] > LandSamples::kDryLand});
    });
}

}  // namespace

void coverGround(const WorldSettings& world, LandSamples& shape, Stencil stencil, LandSurfaces& decks) {
    if (shape.hasValleys()) {
        // A tape does not hold the valleys, which are large, so it holds the cover that follows from them.
        shape.tape.pass([&] { coverValleys(world, shape, stencil, decks); }, decks.cover);
    } else {
        coverByClimate(shape, stencil, decks);
    }
    if (world.forest.enabled) growWoods(world, shape, stencil, decks);
}

}  // namespace yonder
