#include "yonder/terrain/biomes/cover.hpp"

#include "yonder/terrain/biomes/biomes.hpp"
#include "yonder/terrain/biomes/valley_cover.hpp"
#include "yonder/terrain/biomes/woods.hpp"

namespace yonder {
namespace {

void coverByClimate(const LandSamples& samples, Stencil stencil, LandSurfaces& surfaces) {
    wideLoop(stencil.first, stencil.end, [&](std::size_t i) {
        surfaces.cover[i] = coverFor({surfaces.height[i],
                                      surfaces.slopeX[i] * surfaces.slopeX[i] + surfaces.slopeZ[i] * surfaces.slopeZ[i],
                                      surfaces.temperature[i], samples.moisture[i], samples.detail[i], samples.mesa[i],
                                      samples.swamp[i], samples.uncut[i] > LandSamples::kDryLand});
    });
}

}  // namespace

void coverGround(const WorldSettings& world, LandSamples& samples, Stencil stencil, LandSurfaces& surfaces) {
    if (samples.hasValleys()) {
        // The valleys are too large to keep in the cache, so the cache keeps the cover that follows from them.
        samples.cache.runOrRestore([&] { coverValleys(world, samples, stencil, surfaces); }, surfaces.cover);
    } else {
        coverByClimate(samples, stencil, surfaces);
    }
    if (world.forest.enabled) growWoods(world, samples, stencil, surfaces);
}

}  // namespace yonder
