#include "yonder/terrain/land/woods.hpp"

namespace yonder {

void growWoods(const WorldSettings& world, const Shape& shape, Cross cross, Decks& decks) {
    constexpr float kNoiseSpread = 0.8F, kRainShare = 0.3F, kFray = 0.1F, kFloodedBanks = 0.4F;
    static constexpr Ramp kInside{-0.035F, 0.035F}, kWetEnough{-0.45F, -0.2F};
    constexpr float kCool = -0.1F, kWooded = 0.3F, kBareFloor = 0.9F;
    decks.woods = shape.sample(shape.layers.forest);
    decks.stand = shape.sample(shape.layers.stands);
    const std::vector<float> dry(shape.waters.meadow.empty() ? shape.size() : 0);
    const float* banks = dry.empty() ? shape.waters.meadow.data() : dry.data();
    const float bias = (world.forest.cover - 0.5F) * kNoiseSpread;
    const float density = saturate(world.trees.density) * saturate(world.forest.cover * 20);
    wideLoop(cross.first, cross.end, [&, banks, bias, density](std::size_t i) {
        const auto bits = static_cast<std::uint32_t>(decks.cover[i]);
        const std::uint32_t biome = bits & 0xFFU, top = bits >> 8 & 0xFFU;
        const auto is = [](std::uint32_t value, auto name) {
            return value == static_cast<std::uint32_t>(name) ? 1 : 0;
        };
        const bool green = (is(top, Block::Grass) | is(top, Block::Podzol)) != 0;
        const bool mild = (is(biome, Biome::Meadow) | is(biome, Biome::Forest) | is(biome, Biome::Taiga)) != 0;
        const float detail = shape.detail[i], temperature = decks.temperature[i];
        const float favour =
            decks.woods[i] + bias + shape.moisture[i] * kRainShare + detail * kFray - banks[i] * kFloodedBanks;
        const float thinning = kBelowTreeLine(temperature + detail * 0.2F + decks.woods[i] * 0.3F);
        const float woods = kInside(favour) * thinning * kWetEnough(shape.moisture[i]) * density;
        decks.woods[i] = both(green, mild || is(biome, Biome::Alpine) != 0) ? woods : 0;

        const Cover floor = coverOf(Biome{}, woods + detail > kBareFloor ? Block::Podzol : Block::Grass, Block::Dirt);
        const Biome named = woods < kWooded ? Biome::Meadow : temperature < kCool ? Biome::Taiga : Biome::Forest;
        decks.cover[i] = both(green, mild)
                             ? Cover{static_cast<std::uint32_t>(floor) | static_cast<std::uint32_t>(named)}
                             : decks.cover[i];
    });
}

}  // namespace yonder
