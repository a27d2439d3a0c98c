#include "yonder/drawable/surface_map.hpp"

#include <cmath>

#include "yonder/terrain/land/foliage_tone.hpp"

namespace yonder {
namespace {

/// The nearest 16-bit float. What is too small for a normal one becomes 0, and what is too large the largest.
std::uint16_t toHalf(float value) {
    constexpr float kSmallest = 0x1p-14F, kLargest = 65504;
    constexpr std::uint32_t kRebias = (127 - 15) << 23, kRounding = 1 << 12;
    const float size = std::min(std::abs(value), kLargest);
    const std::uint32_t magnitude = size < kSmallest ? 0 : (bitsOf(size) - kRebias + kRounding) >> 13;
    return static_cast<std::uint16_t>(magnitude | (value < 0 ? 0x8000U : 0U));
}

std::uint8_t toSignedByte(float value) {
    return static_cast<std::uint8_t>(128 + floorToInt(std::clamp(value, -1.0F, 1.0F) * 127 + 0.5F));
}

}  // namespace

void mapSurroundings(const Landscape& land, StackKey key, SurfaceMap::AllHeights& heights) {
    constexpr int kLastLevelWithValleys = 7;  // Past it, few are wider than a voxel.
    if (key.level > kLastLevelWithValleys) return;
    const std::int64_t step = key.voxelSize();
    const std::vector<float> around = land.meanHeight().over(
        {{key.origin().x + step / 2, key.origin().z + step / 2}, {SurfaceMap::kSide, SurfaceMap::kSide}, 2 * step});
    for (std::size_t i = 0; i < heights.size(); ++i) heights[i].around = toHalf(around[i]);
}

SurfaceMap mapSurface(const Landscape& land, const Survey& survey) {
    // The wall of a fall, or of a formula, is too sheer for the map, and would be lit as the inside of a cave.
    const bool hasFormulas = land.settings().formulas != WorldSettings::Formulas();
    constexpr float kBesideFalls = 22, kSheer = 8;
    const float caveDepth = land.settings().caves.depth;
    SurfaceMap map;
    for (int z = 0; z < SurfaceMap::kSide; ++z) {
        for (int x = 0; x < SurfaceMap::kSide; ++x) {
            const int index = (2 * z + 1) * Survey::kSide + 2 * x + 1;
            const Column& column = survey.columns[index];
            // A column's own slope looks forward. With that of the column before, it is centred.
            const float slopeX = (column.ground.slopeX + survey.columns[index - 1].ground.slopeX) * 0.5F;
            const float slopeZ = (column.ground.slopeZ + survey.columns[index - Survey::kSide].ground.slopeZ) * 0.5F;
            const float opening = column.opening * caveDepth * caveDepth / (caveDepth + 350);
            float daylight = column.ground.height - column.leeway() - opening;
            if (hasFormulas || (column.water.shore < kBesideFalls && column.water.gradient > 0)) {
                const float foot =
                    survey.leastAround(2 * x + 1, 2 * z + 1, [](const Column& other) { return other.ground.height; });
                if (daylight - foot > kSheer * static_cast<float>(survey.key.voxelSize())) daylight = foot;
            }
            const int texel = z * SurfaceMap::kSide + x;
            const float lowered = std::min(opening, column.ground.height - column.leeway());
            map.heights[texel] = {toHalf(column.ground.height > 0 ? std::max(daylight, 0.0F) : column.ground.height),
                                  toHalf(column.waterOrGround())};
            const float up = 1 / std::sqrt(1 + slopeX * slopeX + slopeZ * slopeZ);
            map.looks[texel] = {toSignedByte(-slopeX * up), toSignedByte(-slopeZ * up),
                                toSignedByte(foliageTone(column)),
                                toSignedByte(lowered > 1 ? -lowered / SurfaceMap::kDeepestOpening : column.woods)};
        }
    }
    mapSurroundings(land, survey.key, map.heights);
    return map;
}

}  // namespace yonder
