#include "yonder/terrain/land/waters.hpp"

namespace yonder {
namespace {

constexpr float kStandingCover = 0.6F;

float wholeBlocks(float level) {
    return static_cast<float>(floorToInt(level + 0.5F));
}

/// How much of a voxel a river takes, measured across it. Below kStandingCover it is only painted on. Far land is seen
/// at a slant that would hide a line one voxel wide, so the paint spreads a little further.
float riverCover(const Valley& valley, int level) {
    constexpr int kFirstSpread = 4;
    if (level == 0) return valley.shore < 0 ? 1 : 0;
    const auto voxel = static_cast<float>(1 << level);
    const float taken = saturate(std::min(0.5F * voxel - valley.shore, 2 * valley.halfWidth) / voxel);
    if (taken >= kStandingCover || level < kFirstSpread) return taken;
    const float spread = saturate(2 * valley.halfWidth / voxel) * smoothStep(0.9F * voxel, 0.4F * voxel, valley.shore);
    return std::min(std::max(taken, spread), kStandingCover - 0.01F);
}

/// A slow river drops gravel along its edges, wherever the detail noise is high.
bool isGravelBar(const Valley& valley, float detail) {
    constexpr float kNarrowest = 4, kSteepest = 0.08F, kMostOfTheWidth = 0.55F;
    return valley.halfWidth > kNarrowest && !valley.isConfluence && valley.gradient < kSteepest &&
           -valley.shore < valley.halfWidth * kMostOfTheWidth * smoothStep(0.04F, 0.3F, detail);
}

float riverDepth(const Valley& valley) {
    const float deepest = std::min(1 + valley.halfWidth * 0.2F, kDeepestRiver - 1);
    const float inward = saturate(-valley.shore / valley.halfWidth);
    return mix(1, deepest, inward * (2 - inward));
}

void pour(const Valley& valley, int level, float detail, float& height, Water& water) {
    constexpr float kShoreSlope = 0.08F, kLeastMeadow = 8, kMeadowPerHalfWidth = 7;
    constexpr Ramp kOutOfTheSea{-5, 0};
    const float current = kOutOfTheSea(valley.ground);
    water = {.flowX = valley.flowX * current,
             .flowZ = valley.flowZ * current,
             .gradient = valley.gradient,
             .basin = valley.basin};
    water.shore = std::clamp(std::min(valley.shore, height / kShoreSlope), 0.0F, Water::kFarShore);
    const float flooded = std::min(kLeastMeadow + kMeadowPerHalfWidth * valley.halfWidth, Water::kFarShore);
    water.meadow = smoothStep(flooded, flooded * 0.4F, valley.shore);
    if (valley.lakeNearby > 0) water.shore = std::clamp((height - valley.lakeNearby) / kShoreSlope, 0.0F, water.shore);

    const float lake = wholeBlocks(valley.lake);
    const bool inLake = lake > 0 && height < lake - 0.5F;
    height += inLake || height <= 0 ? -valley.cut : valley.fill - valley.cut;
    if (inLake) water = {.level = lake, .cover = 1, .shore = 0, .basin = valley.basin, .stands = true, .isLake = true};

    const float cover = riverCover(valley, level), river = wholeBlocks(valley.river);
    if (cover == 0 || (inLake && river >= lake && wholeBlocks(valley.riverEnd) <= lake)) return;
    if (!inLake && level <= 2 && isGravelBar(valley, detail)) {
        height = std::min(height, river + 0.2F);
        return;
    }
    water.level = river;
    water.cover = current > 0 ? cover : 0;
    water.stands = river > 0 && cover >= kStandingCover;
    water.isLake = false;
    if (cover >= kStandingCover) height = std::min(height, river - riverDepth(valley));
}

}  // namespace

void pourWater(Shape& shape) {
    shape.water.resize(shape.size());
    for (std::size_t i = 0; i < shape.size(); ++i)
        pour(shape.valleys[i], shape.level, shape.detail[i], shape.height[i], shape.water[i]);
}

bool mayMeetWater(const Shape& shape, std::size_t i) {
    constexpr float kWidestStep = 5;  // The most that the lattice stretches one block.
    const Valley& valley = shape.valleys[i];
    return valley.shore < kWidestStep ||
           (valley.lakeNearby > 0 && shape.height[i] < valley.lakeNearby + 1 && !valley.amidLake);
}

void containWater(const Shape& shape, Cross cross, float& height, Water& water) {
    const bool isDry = !water.stands && height > 0;
    for (const std::size_t next : {cross.east, cross.south, cross.west, cross.north}) {
        const Water& beside = shape.water[next];
        if (beside.stands) water.shore = 0;
        if (beside.stands && isDry) height = std::max(height, beside.level);
        if (water.stands && shape.level == 0 && (beside.stands || shape.height[next] <= 0))
            height = std::min(height, (beside.stands ? beside.level : 0) - 1);
    }
}

}  // namespace yonder
