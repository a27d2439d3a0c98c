#include "yonder/terrain/land/woods.hpp"

namespace yonder {

void growWoods(const WorldSettings& world, const Shape& shape, Cross cross, Decks& decks) {
    constexpr float kNoiseSpread = 0.8F, kRainShare = 0.3F, kFray = 0.1F, kFloodedBanks = 0.4F, kDrawnFavour = 1.5F;
    static constexpr Ramp kInside{-0.035F, 0.035F}, kWetEnough{-0.45F, -0.2F};
    constexpr float kCool = -0.1F, kWooded = 0.3F, kBareFloor = 0.9F;
    decks.woods = shape.sample(shape.layers.forest);
    decks.stand = shape.sample(shape.layers.stands);
    const std::vector<float> none(shape.size());
    const float* banks = (shape.waters.meadow.empty() ? none : shape.waters.meadow).data();
    const float* drawn = (shape.growth.empty() ? none : shape.growth).data();
    const float bias = (world.forest.cover - 0.5F) * kNoiseSpread;
    const float density = saturate(world.trees.density) * saturate(world.forest.cover * 20);
    wideLoop(cross.first, cross.end, [&, banks, drawn, bias, density](std::size_t i) {
        const Cover cover = decks.cover[i];
        const bool green = hasOneOf<Block::Grass, Block::Podzol>(cover);
        const bool mild = hasOneOf<Biome::Meadow, Biome::Forest, Biome::Taiga>(cover);
        const float detail = shape.detail[i], temperature = decks.temperature[i];
        const float favour =
            decks.woods[i] + bias + shape.moisture[i] * kRainShare + detail * kFray - banks[i] * kFloodedBanks;
        const float thinning = kBelowTreeLine(temperature + detail * 0.2F + decks.woods[i] * 0.3F);
        const float woods =
            kInside(favour + drawn[i] * kDrawnFavour) * thinning * kWetEnough(shape.moisture[i]) * density;
        decks.woods[i] = both(green, mild || hasOneOf<Biome::Alpine>(cover)) ? woods : 0;

        const Block floor = woods + detail > kBareFloor ? Block::Podzol : Block::Grass;
        const Biome named = woods < kWooded ? Biome::Meadow : temperature < kCool ? Biome::Taiga : Biome::Forest;
        decks.cover[i] = both(green, mild) ? coverOf(named, floor, Block::Dirt) : cover;
    });
}

}  // namespace yonder
