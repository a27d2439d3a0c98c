#include "yonder/drawable/surface_map.hpp"

#include <cmath>

#include "yonder/noise/wide.hpp"
#include "yonder/terrain/biomes/foliage_tone.hpp"
#include "yonder/terrain/ground/rock.hpp"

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
    return static_cast<std::uint8_t>(128 + floorToInt(std::min(std::max(value, -1.0F), 1.0F) * 127 + 0.5F));
}

Block coverOn(const Survey& survey, int index) {
    const Column& column = survey.columns[index];
    const bool isBed = column.water.stands || column.ground.height <= 0;
    if (isBed || column.hasIsland() || column.solid > 0 || (column.opening > 0 && survey.hasCaves)) return Block::Air;
    if (survey.key.voxelSize() >= SurfaceMap::kTreeSize && !survey.canopy.empty() &&
        survey.canopy[index].leaves != Block::Air)
        return survey.canopy[index].leaves;
    if (column.ground.top != Block::Air) return column.ground.top;
    return hasClayRock(column) ? Block::OrangeClay : Block::Stone;
}

void mapCovers(const Survey& survey, SurfaceMap& map) {
    for (int texel = 0; texel < SurfaceMap::kSide * SurfaceMap::kSide; ++texel) {
        const int first = 2 * (texel / SurfaceMap::kSide * Survey::kSide + texel % SurfaceMap::kSide);
        for (int i = 0; i < 4; ++i) map.covers[texel][i] = coverOn(survey, first + i / 2 * Survey::kSide + i % 2);
    }
}

/// The height down to which sky light reaches in the column at `x` and `z`, whose cave mouth is `opening` blocks deep.
float daylightFloor(const Survey& survey, int x, int z, float opening, bool hasFormulas) {
    constexpr float kBesideFalls = 22, kSheer = 8;
    const Column& column = survey.columns[z * Survey::kSide + x];
    if (column.ground.height <= 0) return column.ground.height;
    float daylight = column.ground.height - column.maxDisplacement() - opening;
    // The wall of a waterfall, of a crag or of a formula's shape is too sheer for the map, and would be lit as the
    // inside of a cave. There the light reaches down to the wall's foot.
    if (hasFormulas || column.crag > 0 || (column.water.shore < kBesideFalls && column.water.gradient > 0)) {
        const float foot = survey.leastAround(x, z, [](const Column& other) { return other.ground.height; });
        if (daylight - foot > kSheer * static_cast<float>(survey.key.voxelSize())) daylight = foot;
    }
    return std::max(daylight, 0.0F);
}

void mapTexels(const WorldSettings& world, const Survey& survey, SurfaceMap& map) {
    constexpr int kTexels = SurfaceMap::kSide * SurfaceMap::kSide;
    const bool hasFormulas = world.formulas != WorldSettings::Formulas();
    const float caveDepth = world.caves.depth;
    // The values are gathered first, so that the loop which packs them vectorises.
    std::array<float, kTexels> slopesX, slopesZ, tones, woods;
    for (int texel = 0; texel < kTexels; ++texel) {
        const int x = texel % SurfaceMap::kSide * 2 + 1, z = texel / SurfaceMap::kSide * 2 + 1,
                  index = z * Survey::kSide + x;
        const Column& column = survey.columns[index];
        // A column's own slope is a forward difference. Its mean with that of the column before is a central one.
        slopesX[texel] = (column.ground.slopeX + survey.columns[index - 1].ground.slopeX) * 0.5F;
        slopesZ[texel] = (column.ground.slopeZ + survey.columns[index - Survey::kSide].ground.slopeZ) * 0.5F;
        tones[texel] = foliageTone(column);
        const float opening = column.opening * caveDepth * caveDepth / (caveDepth + 350);
        const float lowered = std::min(opening, column.ground.height - column.maxDisplacement());
        woods[texel] = lowered > 1 ? -lowered / SurfaceMap::kDeepestOpening : column.woods;
        map.heights[texel] = {toHalf(daylightFloor(survey, x, z, opening, hasFormulas)),
                              toHalf(column.waterOrGround())};
    }
    for (int texel = 0; texel < kTexels; ++texel) {
        const float up = 1 / std::sqrt(1 + slopesX[texel] * slopesX[texel] + slopesZ[texel] * slopesZ[texel]);
        map.looks[texel] = {toSignedByte(-slopesX[texel] * up), toSignedByte(-slopesZ[texel] * up),
                            toSignedByte(tones[texel]), toSignedByte(woods[texel])};
    }
}

}  // namespace

void mapSurroundings(const Landscape& land, StackKey key, SurfaceMap::AllHeights& heights) {
    constexpr int kLastLevelWithValleys = 7;  // At coarser levels, few valleys are wider than a voxel.
    if (key.level > kLastLevelWithValleys) return;
    const std::int64_t step = key.voxelSize();
    const std::vector<float> around = land.meanHeight().over(
        {{key.origin().x + step / 2, key.origin().z + step / 2}, {SurfaceMap::kSide, SurfaceMap::kSide}, 2 * step});
    for (std::size_t i = 0; i < heights.size(); ++i) heights[i].around = toHalf(around[i]);
}

SurfaceMap mapSurface(const Landscape& land, const Survey& survey) {
    SurfaceMap map{};
    // Shaders roughen the edges of the cover map. What a surface formula lays out, such as the paths of a maze, gets no
    // map until its voxels are too coarse to show it.
    const int firstLevelWithCovers = land.settings().formulas.surface.empty() ? 1 : 3;
    if (survey.key.level >= firstLevelWithCovers) mapCovers(survey, map);
    runWide([&] { mapTexels(land.settings(), survey, map); });
    mapSurroundings(land, survey.key, map.heights);
    return map;
}

}  // namespace yonder
