#include "yonder/terrain/relief/drained/waters.hpp"

#include <cmath>

namespace yonder {
namespace {

constexpr float kStandingCover = 0.6F;
static_assert(Water::kFarShore == Valleys::kFarFromWater, "a column takes its distance to the shore from the valleys");

constexpr float kStillWater = -1;  // The gradient of a lake.

constexpr float wholeBlocks(float level) {
    return static_cast<float>(floorToInt(level + 0.5F));
}

/// A place in a river's bed, or near it.
struct Channel {
    float shore, halfWidth;

    /// The share of a voxel's width that the river takes. Below kStandingCover the river is only painted on the ground.
    /// Far land is seen at a slant that would hide a line one voxel wide, so the paint spreads a little further.
    [[nodiscard]] float cover(int level) const {
        constexpr int kFirstSpread = 4;
        if (level == 0) return shore < 0 ? 1 : 0;
        const auto voxel = static_cast<float>(1 << level);
        const float taken = saturate(std::min(0.5F * voxel - shore, 2 * halfWidth) / voxel);
        if (taken >= kStandingCover || level < kFirstSpread) return taken;
        const float spread = saturate(2 * halfWidth / voxel) * smoothStep(0.9F * voxel, 0.4F * voxel, shore);
        return std::min(std::max(taken, spread), kStandingCover - 0.01F);
    }

    /// A slow river drops gravel along its edges, wherever the detail noise is high.
    [[nodiscard]] bool isGravelBar(const Riverside& side, float detail) const {
        constexpr float kNarrowest = 4, kSteepest = 0.08F, kMostOfTheWidth = 0.55F;
        return halfWidth > kNarrowest && !side.isConfluence && side.gradient < kSteepest &&
               -shore < halfWidth * kMostOfTheWidth * smoothStep(0.04F, 0.3F, detail);
    }

    [[nodiscard]] float depth() const {
        const float inward = saturate(-shore / halfWidth);
        return mix(1, std::min(1 + halfWidth * 0.2F, kDeepestRiver - 1), inward * (2 - inward));
    }
};

/// Fills the lakes, and sets the distance to the nearest shore. For a lake or the sea, that distance is estimated from
/// the height above the water.
void fillLakes(LandSamples& samples) {
    constexpr float kShoreSlope = 0.08F, kLeastMeadow = 8, kMeadowPerHalfWidth = 7;
    const Valleys& valleys = samples.valleys;
    Waters& waters = samples.waters;
    samples.each([&](std::size_t i) {
        const float height = samples.height[i], lake = wholeBlocks(valleys.lake[i]), river = valleys.shore[i];
        const bool inLake = both(lake > 0, height < lake - 0.5F);
        const float flooded =
            std::min(kLeastMeadow + kMeadowPerHalfWidth * valleys.halfWidth[i], float{Water::kFarShore});
        waters.standing[i] = inLake ? lake : 0;
        waters.gradient[i] = inLake ? kStillWater : 0;
        waters.shore[i] = std::max(std::min(river, (height - valleys.lakeNearby[i]) * (1 / kShoreSlope)), 0.0F);
        waters.meadow[i] = smoothStep(flooded, flooded * 0.4F, river);
    });
}

void fillRiver(const Riverside& side, LandSamples& samples) {
    constexpr Ramp kOutOfTheSea{-5, 0};
    const std::size_t i = side.index;
    Waters& waters = samples.waters;
    float& height = samples.height[i];
    const float lake = waters.standing[i], level = wholeBlocks(side.level);
    height += lake > 0 || height <= 0 ? -side.cut : side.fill - side.cut;

    const Channel channel{samples.valleys.shore[i], samples.valleys.halfWidth[i]};
    float cover = channel.cover(samples.level);
    // A lake drowns the rivers that run into it.
    if (lake > 0 && (cover < kStandingCover || (level >= lake && wholeBlocks(side.end) <= lake))) return;
    if (cover > 0 && lake == 0 && samples.level <= 2 && channel.isGravelBar(side, samples.detail[i])) {
        height = std::min(height, level + 0.2F);
        cover = 0;
    }
    if (cover >= kStandingCover) {
        height = std::min(height, level - channel.depth());
        waters.standing[i] = level;
    }
    waters.gradient[i] = side.gradient;
    const float current = kOutOfTheSea(samples.valleys.ground[i]);
    if (current > 0 || waters.standing[i] > 0)
        waters.rivers.push_back({i, cover > 0 ? level : 0, cover, side.flowX * current, side.flowZ * current});
}

}  // namespace

void addWater(LandSamples& samples) {
    for (auto* values :
         {&samples.waters.standing, &samples.waters.shore, &samples.waters.meadow, &samples.waters.gradient})
        values->resize(samples.size());
    fillLakes(samples);
    for (const Riverside& side : samples.valleys.riversides) fillRiver(side, samples);
}

}  // namespace yonder
