#include "viewer/render/store/sprays.hpp"

#include <algorithm>

#include "viewer/render/common/from_eye.hpp"
#include "viewer/render/store/terrain_store.hpp"

namespace yonder {
namespace {

/// The waterfalls, relative to the eye. One on the edge of a stack comes in parts, which are joined here.
std::vector<Waterfall> wholeFalls(std::span<const DrawnStack> stacks, const Pose& eye) {
    std::vector<Waterfall> falls;
    for (const DrawnStack& drawn : stacks) {
        for (const Waterfall& part : TerrainStore::stackOf(drawn).falls) {
            const glm::vec3 corner = inFloats(eye.to(drawn.key.corner()));
            gather(falls, {part.x + corner.x, part.z + corner.z, part.foot + corner.y, part.lip + corner.y, part.area});
        }
    }
    return falls;
}

float apparentHeight(const Waterfall& fall) {
    constexpr float kBeside = 40;
    return fall.height() / (glm::length(glm::vec3(fall.x, fall.foot, fall.z)) + kBeside);
}

}  // namespace

SprayUniforms tallestSprays(std::span<const DrawnStack> stacks, const Pose& eye, int most) {
    constexpr float kTooSmall = 0.02F, kFullAt = 1.5F;
    // The share of a waterfall's area that faces forward. The rest is the sides of its steps.
    constexpr float kFacingShare = 0.55F;
    constexpr Ramp kTallEnough{3, 12};
    std::vector<Waterfall> falls = wholeFalls(stacks, eye);
    std::stable_sort(falls.begin(), falls.end(),
                     [](const Waterfall& a, const Waterfall& b) { return apparentHeight(a) > apparentHeight(b); });
    const float least = std::max(most < std::ssize(falls) ? apparentHeight(falls[most]) : 0, kTooSmall);
    SprayUniforms all{};
    for (const Waterfall& fall : falls) {
        if (apparentHeight(fall) <= least) break;
        all.sprays.at(all.count++) = {
            {fall.x, fall.foot, fall.z},
            fall.height(),
            std::min(fall.area / fall.height() * kFacingShare, fall.height()),
            smoothStep(least, least * kFullAt, apparentHeight(fall)) * kTallEnough(fall.height()),
            {}};
    }
    return all;
}

}  // namespace yonder
