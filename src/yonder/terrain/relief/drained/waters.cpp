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

    /// How much of a voxel the river takes, measured across it. Below kStandingCover it is only painted on. Far land is
    /// seen at a slant that would hide a line one voxel wide, so the paint spreads a little further.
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

/// Also measures the way to the nearest shore. That of a lake or the sea is guessed from the height above it.
void fillLakes(Shape& shape) {
    constexpr float kShoreSlope = 0.08F, kLeastMeadow = 8, kMeadowPerHalfWidth = 7;
    const Valleys& valleys = shape.valleys;
    Waters& waters = shape.waters;
    shape.each([&](std::size_t i) {
        const float height = shape.height[i], lake = wholeBlocks(valleys.lake[i]), river = valleys.shore[i];
        const bool inLake = both(lake > 0, height < lake - 0.5F);
        const float flooded =
            std::min(kLeastMeadow + kMeadowPerHalfWidth * valleys.halfWidth[i], float{Water::kFarShore});
        waters.standing[i] = inLake ? lake : 0;
        waters.gradient[i] = inLake ? kStillWater : 0;
        waters.shore[i] = std::max(std::min(river, (height - valleys.lakeNearby[i]) * (1 / kShoreSlope)), 0.0F);
        waters.meadow[i] = smoothStep(flooded, flooded * 0.4F, river);
    });
}

void fillRiver(const Riverside& side, Shape& shape) {
    constexpr Ramp kOutOfTheSea{-5, 0};
    const std::size_t i = side.index;
    Waters& waters = shape.waters;
    float& height = shape.height[i];
    const float lake = waters.standing[i], level = wholeBlocks(side.level);
    height += lake > 0 || height <= 0 ? -side.cut : side.fill - side.cut;

    const Channel channel{shape.valleys.shore[i], shape.valleys.halfWidth[i]};
    float cover = channel.cover(shape.level);
    // A lake drowns the rivers that run into it.
    if (lake > 0 && (cover < kStandingCover || (level >= lake && wholeBlocks(side.end) <= lake))) return;
    if (cover > 0 && lake == 0 && shape.level <= 2 && channel.isGravelBar(side, shape.detail[i])) {
        height = std::min(height, level + 0.2F);
        cover = 0;
    }
    if (cover >= kStandingCover) {
        height = std::min(height, level - channel.depth());
        waters.standing[i] = level;
    }
    waters.gradient[i] = side.gradient;
    const float current = kOutOfTheSea(shape.valleys.ground[i]);
    if (current > 0 || waters.standing[i] > 0)
        waters.rivers.push_back({i, cover > 0 ? level : 0, cover, side.flowX * current, side.flowZ * current});
}

}  // namespace

void pourWater(Shape& shape) {
    for (auto* values : {&shape.waters.standing, &shape.waters.shore, &shape.waters.meadow, &shape.waters.gradient})
        values->resize(shape.size());
    fillLakes(shape);
    for (const Riverside& side : shape.valleys.riversides) fillRiver(side, shape);
}

void containWater(Shape& shape, Stencil stencil, Decks& decks) {
    constexpr float kNone = 1e6F;
    const float joined = shape.level == 0 ? 0 : kNone;  // Coarse steps are painted over instead.
    // Plain pointers, or GCC would not vectorise it.
    const float *standing = shape.waters.standing.data(), *heights = shape.height.data();
    float *shores = shape.waters.shore.data(), *opening = shape.opening.data(), *cliffs = shape.cliffs.data();
    wideLoop(stencil.first, stencil.end, [=, contained = decks.height.data()](std::size_t i) {
        float highest = 0, lowest = kNone;  // Of the water beside it, the sea's too.
        const auto look = [&](std::size_t next) {
            const float level = standing[next];
            highest = std::max(highest, level);
            lowest = std::min(lowest, both(level == 0, heights[next] > 0) ? kNone : level);
        };
        look(i + stencil.east);
        look(i + stencil.south);
        look(i + stencil.west);
        look(i + stencil.north);
        const float height = heights[i], before = shores[i], shore = highest > 0 ? 0 : before;
        const float dry = height > 0 ? std::max(height, highest) : height, wet = std::min(height, lowest - 1 + joined);
        contained[i] = standing[i] > 0 ? wet : dry;
        shores[i] = shore;
        opening[i] *= 1 - Water::kSealed(shore);
        cliffs[i] *= 1 - Water::kSealed(shore);
    });
}

std::vector<std::size_t> samplesMeetingWater(const Shape& shape) {
    constexpr float kWidestStep = 5;     // The most that the lattice stretches one block,
    constexpr float kSheerestBank = 25;  // and that a lake's shore rises in one.
    std::vector<std::size_t> samples;
    for (std::size_t i = 0; i < shape.valleys.shore.size(); ++i) {
        const float lake = shape.valleys.lakeNearby[i];
        if (shape.valleys.shore[i] < kWidestStep || (lake > 0 && std::abs(shape.height[i] - lake) < kSheerestBank))
            samples.push_back(i);
    }
    return samples;
}

}  // namespace yonder
