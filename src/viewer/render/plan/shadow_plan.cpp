#include "viewer/render/plan/shadow_plan.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <utility>

#include "viewer/render/common/from_eye.hpp"
#include "viewer/render/store/frustum.hpp"

namespace yonder {
namespace {

float radiusOf(int cascade) {
    return ShadowPlan::kFirstRadius * static_cast<float>(1 << 2 * cascade);
}

/// How far the eye is from the middle of a map, as a share of its radius.
double driftOf(int cascade, BlockPos anchor, const Pose& eye) {
    return std::hypot(blocksBetween(anchor.x, eye.block.x), blocksBetween(anchor.y, eye.block.y),
                      blocksBetween(anchor.z, eye.block.z)) /
           radiusOf(cascade);
}

}  // namespace

/// A new map around the eye. Its middle, the anchor, lies on a grid, so that a picture depends on where the camera is
/// and not on how it got there.
ShadowPlan::Map ShadowPlan::placed(int cascade, const Pose& eye) const {
    constexpr std::int64_t kWrap = (1 << 24) - 1;
    const auto cell = static_cast<std::int64_t>(radiusOf(cascade) / 5);
    const auto snap = [&](std::int64_t block) { return floorDiv(block, cell) * cell + cell / 2; };
    const BlockPos anchor{snap(eye.block.x), snap(eye.block.y), snap(eye.block.z)};
    const glm::dvec3 place = glm::dmat3(toLight_) * glm::dvec3(anchor.x & kWrap, anchor.y, anchor.z & kWrap);
    return {0, anchor, glm::mod(place, 2.0 * radiusOf(cascade) / size_)};
}

/// The matrix for positions relative to the map's anchor, so that a map is the same wherever the camera was when it was
/// drawn.
glm::mat4 ShadowPlan::toClip(int cascade, const Map& map) const {
    const float radius = radiusOf(cascade);
    const glm::mat4 squeeze = glm::scale(glm::mat4(1), 1.0F / glm::vec3(radius, radius, radius + kExtraDepth));
    return squeeze * glm::translate(glm::mat4(1), map.offset) * toLight_;
}

std::uint64_t ShadowPlan::gather(int cascade, const Map& map, const Inputs& inputs) {
    // A map is read only beyond the next smaller one, so it can do without the finer stacks within that.
    constexpr double kReadFrom = 0.6;
    inputs.chunks.collect({.nearest = cascade == 0 ? 0 : radiusOf(cascade - 1) * kReadFrom}, casters_);
    const Frustum frustum(toClip(cascade, map), true);
    const Pose middle{map.anchor};
    std::erase_if(casters_, [&](const DrawnStack& drawn) {
        const TerrainStore::Stack& stack = TerrainStore::stackOf(drawn);
        const glm::vec3 origin = inFloats(middle.to(drawn.key.corner()));
        const auto edge = static_cast<float>(drawn.key.edge());
        return !frustum.touches(origin + glm::vec3(0, stack.lowestOpen, 0),
                                origin + glm::vec3(edge, stack.highestFace, edge));
    });
    std::uint64_t contents = 1;
    for (const DrawnStack& drawn : casters_)
        contents += deriveSeed(TerrainStore::stackOf(drawn).identity,
                               drawn.cappedSides | drawn.footedSides << 4 | drawn.pluggedSides << 8);
    return contents;
}

bool ShadowPlan::isStale(int cascade, const Inputs& inputs) {
    const Map& map = maps_[cascade];
    return placed(cascade, inputs.eye).anchor != map.anchor || gather(cascade, map, inputs) != map.contents;
}

/// The stale map that should be drawn first, if any. A map that the camera is leaving comes before those whose terrain
/// has only changed, and those take turns.
std::optional<int> ShadowPlan::mostUrgent(const Inputs& inputs) {
    constexpr double kNeedPerFrame = 0.002;
    std::array<std::pair<double, int>, kCascades> needs;
    for (int cascade = 0; cascade < kCascades; ++cascade) {
        const Map& map = maps_[cascade];
        needs[cascade] = {
            driftOf(cascade, map.anchor, inputs.eye) + kNeedPerFrame * static_cast<double>(frames_ - map.drawnAt),
            cascade};
    }
    std::sort(needs.rbegin(), needs.rend());
    for (const auto& [need, cascade] : needs) {
        if (isStale(cascade, inputs)) return cascade;
    }
    return std::nullopt;
}

/// Draws about `quads` more of the map that is being redrawn. Only faces turned away from the light cast shadows. That
/// halves the work, and a lit face can never shade itself.
std::size_t ShadowPlan::drawSome(const Inputs& inputs, std::size_t quads, const Draw& draw) {
    Redraw& redraw = redraw_.value();
    const bool first = redraw.done.empty();
    const std::uint64_t contents = gather(redraw.cascade, redraw.map, inputs);
    // If the stacks change before the map is finished, it holds some old and some new. A hash of 0 then keeps it stale.
    redraw.map.contents = first || contents == redraw.map.contents ? contents : 0;
    std::erase_if(casters_,
                  [&](const DrawnStack& drawn) { return redraw.done.contains(TerrainStore::stackOf(drawn).identity); });
    const Culling culling{
        {redraw.map.anchor}, toClip(redraw.cascade, redraw.map), light_, std::nullopt, redraw.cascade == 0};
    const std::size_t taken = list_.build(casters_, culling, quads);
    draw(list_, redraw.map.layer, first, culling);
    for (std::size_t i = 0; i < taken; ++i) redraw.done.insert(TerrainStore::stackOf(casters_[i]).identity);
    if (taken == casters_.size()) {
        redraw.map.drawnAt = frames_;
        spare_ = std::exchange(maps_[redraw.cascade], redraw.map).layer;
        redraw_.reset();
    }
    return list_.quads();
}

void ShadowPlan::begin(int cascade, const Pose& eye) {
    redraw_ = {cascade, placed(cascade, eye)};
    redraw_->map.layer = spare_;
}

std::size_t ShadowPlan::advance(const Inputs& inputs, const Draw& draw) {
    // A jump, in radii of the smallest map, that is further than any flight goes in a frame.
    constexpr double kTeleport = 40;
    ++frames_;
    std::size_t quads = 0;
    if (inputs.toLightSource != light_ || driftOf(0, lastEye_, inputs.eye) > kTeleport) {
        light_ = inputs.toLightSource;
        // Z grows away from the light, as depth does.
        toLight_ = glm::scale(glm::mat4(1), {1, 1, -1}) * glm::lookAt({0, 0, 0}, -light_, glm::vec3(0, 1, 0));
        for (int cascade = 0; cascade < kCascades; ++cascade) {
            begin(cascade, inputs.eye);
            quads += drawSome(inputs, SIZE_MAX, draw);
        }
    }
    lastEye_ = inputs.eye.block;
    while (quads < inputs.quads) {
        if (!redraw_) {
            const std::optional<int> cascade = mostUrgent(inputs);
            if (!cascade) break;
            begin(*cascade, inputs.eye);
        }
        quads += drawSome(inputs, inputs.quads - quads, draw);
    }
    return quads;
}

ShadowUniforms ShadowPlan::uniforms(const Pose& eye) const {
    ShadowUniforms all{toLight_, {}, {}};
    for (int cascade = 0; cascade < kCascades; ++cascade) {
        const Map& map = maps_[cascade];
        all.cascades[cascade] = {map.offset - glm::mat3(toLight_) * inFloats(eye.to(map.anchor)),
                                 1 / radiusOf(cascade)};
        all.layers[cascade].x = static_cast<float>(map.layer);
    }
    return all;
}

}  // namespace yonder
