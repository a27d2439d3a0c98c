#include "yonder/drawable/water_map.hpp"

#include <cmath>
#include <map>

namespace yonder {
namespace {

std::uint16_t levelAndCover(const Column& column) {
    const Water& water = column.water;
    // The eye follows a faint line a long way, so a thin river gets more than its share.
    const int painted = std::min(static_cast<int>(std::lround(std::sqrt(water.cover * 1.6F) * WaterMap::kFullCover)),
                                 WaterMap::kFullCover - 1);
    return static_cast<std::uint16_t>(static_cast<int>(water.level) << WaterMap::kCoverBits |
                                      (water.stands ? WaterMap::kFullCover : painted));
}

WaterMap::Current currentAt(const Survey& survey, int x, int z) {
    const Column& column = survey.columns[z * Survey::kSide + x];
    constexpr float kSlowest = 0.3F;
    constexpr Ramp kQuickens{0, 0.15F}, kRapids{0.03F, 0.7F}, kFalls{0.6F, 1.8F};
    const auto byte = [](float share) { return static_cast<std::uint8_t>(saturate(share) * 255); };
    const Water& water = column.water;
    // A waterfall is narrower than a texel, so near one the steepest neighbouring column counts.
    const float gradient = water.shore < 4 && survey.key.level <= 1
                               ? -survey.leastAround(x, z, [](const Column& other) { return -other.water.gradient; })
                               : water.gradient;
    const float speed = mix(kSlowest, 1, kQuickens(gradient)) * 127;
    return {static_cast<std::uint8_t>(128 + static_cast<int>(water.flowX * speed)),
            static_cast<std::uint8_t>(128 + static_cast<int>(water.flowZ * speed)),
            byte((std::sqrt(kRapids(gradient)) + kFalls(gradient)) / 2),
            byte(std::sqrt(std::max(water.level - column.ground.height, 0.0F) / WaterMap::kDeepest))};
}

}  // namespace

std::unique_ptr<WaterMap> mapWater(const Survey& survey) {
    if (std::all_of(survey.columns.begin(), survey.columns.end(),
                    [](const Column& column) { return column.water.cover == 0; }))
        return nullptr;
    auto map = std::make_unique<WaterMap>();
    for (int z = 0; z < WaterMap::kSide; ++z) {
        for (int x = 0; x < WaterMap::kSide; ++x) {
            const Column* first = &survey.columns[2 * z * Survey::kSide + 2 * x];
            const Column* second = first + Survey::kSide;
            map->levels[z * WaterMap::kSide + x] = {levelAndCover(first[0]), levelAndCover(first[1]),
                                                    levelAndCover(second[0]), levelAndCover(second[1])};
            map->currents[z * WaterMap::kSide + x] = currentAt(survey, 2 * x + 1, 2 * z + 1);
        }
    }
    return map;
}

Pool largestPool(const Survey& survey) {
    std::map<int, int> raised;
    auto last = raised.emplace(0, 0).first;  // Neighbours mostly share a level.
    int sea = 0;
    for (const Column& column : survey.columns) {
        if (column.water.stands) {
            const auto level = static_cast<int>(column.water.level);
            if (level != last->first) last = raised.try_emplace(level).first;
            ++last->second;
        }
        sea += column.ground.height <= 0 && !column.water.stands ? 1 : 0;
    }
    raised[0] = sea;
    const auto most = std::max_element(raised.begin(), raised.end(),
                                       [](const auto& a, const auto& b) { return a.second < b.second; });
    return {most->first, static_cast<float>(most->second * survey.key.voxelSize() * survey.key.voxelSize())};
}

}  // namespace yonder
