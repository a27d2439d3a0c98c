#include "yonder/terrain/biomes/woods.hpp"

namespace yonder {

void drawGrowth(const Sketch& sketch, LandSamples& samples) {
    constexpr float kLush = 0.32F;
    if (!sketch.hasPlants() || samples.size() == 0) return;
    const MapPoints points = samples.points();
    if (!sketch.plants(points.bounds())) return;
    samples.growth = sketch.growth(points);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float forest = saturate(samples.growth[i]);
        samples.moisture[i] = mix(samples.moisture[i], std::max(samples.moisture[i], kLush), forest);
        samples.mesa[i] *= 1 - forest;
    }
}

void growWoods(const WorldSettings& world, const LandSamples& samples, Stencil stencil, LandSurfaces& surfaces) {
    constexpr float kNoiseSpread = 0.8F, kRainShare = 0.3F, kFray = 0.1F, kFloodedBanks = 0.4F, kDrawnFavour = 1.5F;
    static constexpr Ramp kInside{-0.035F, 0.035F}, kWetEnough{-0.45F, -0.2F};
    constexpr float kCool = -0.1F, kWooded = 0.3F, kBareFloor = 0.9F;
    surfaces.woods = samples.sample(samples.layers.forest);
    surfaces.stand = samples.sample(samples.layers.stands);
    const std::vector<float> none(samples.size());
    const float* banks = (samples.waters.meadow.empty() ? none : samples.waters.meadow).data();
    const float* drawn = (samples.growth.empty() ? none : samples.growth).data();
    const float bias = (world.forest.cover - 0.5F) * kNoiseSpread;
    const float density = saturate(world.trees.density) * saturate(world.forest.cover * 20);
    // The loop uses plain pointers, or GCC would not vectorise it.
    const float *details = samples.detail.data(), *moistures = samples.moisture.data(),
                *temperatures = surfaces.temperature.data();
    wideLoop(
        stencil.first, stencil.end, [=, shares = surfaces.woods.data(), covers = surfaces.cover.data()](std::size_t i) {
            const Cover cover = covers[i];
            const bool green = hasOneOf<Block::Grass, Block::Podzol>(cover);
            const bool mild = hasOneOf<Biome::Meadow, Biome::Forest, Biome::Taiga>(cover);
            const float detail = details[i], temperature = temperatures[i];
            const float favour =
                shares[i] + bias + moistures[i] * kRainShare + detail * kFray - banks[i] * kFloodedBanks;
            const float thinning = kBelowTreeLine(temperature + detail * 0.2F + shares[i] * 0.3F);
            const float woods =
                kInside(favour + drawn[i] * kDrawnFavour) * thinning * kWetEnough(moistures[i]) * density;
            shares[i] =
                both(green, hasOneOf<Biome::Meadow, Biome::Forest, Biome::Taiga, Biome::Alpine>(cover)) ? woods : 0;

            const Block floor = woods + detail > kBareFloor ? Block::Podzol : Block::Grass;
            const Biome named = woods < kWooded ? Biome::Meadow : temperature < kCool ? Biome::Taiga : Biome::Forest;
            covers[i] = both(green, mild) ? coverOf(named, floor, Block::Dirt) : cover;
        });
}

}  // namespace yonder
