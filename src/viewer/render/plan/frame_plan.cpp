#include "viewer/render/plan/frame_plan.hpp"

#include "viewer/render/art/daylight.hpp"
#include "viewer/render/plan/mirror.hpp"

namespace yonder {

FramePlan::FramePlan(Quality quality) : profile_(profileOf(quality)) {
    if (profile_.shadowSize > 0) shadows_.emplace(profile_.shadowSize);
}

void FramePlan::advance(const Scene& scene, const ChunkManager& chunks, bool finished,
                        const ShadowPlan::Draw& drawShadows) {
    const StreamView& camera = scene.view;
    const Viewpoint from{camera, camera.width, camera.height};
    view_.choose(chunks.drawn(), from, scene.cullingPose);
    // Sprigs would only get in the way of what an overlay is to show.
    const bool bare = scene.overlay != Overlay::None || scene.wireframe;
    view_.chooseSprigs(from, bare ? 0 : profile_.sprigSight);
    quads_ = view_.quads();

    mirror_.reset();
    if (const auto level = profile_.reflections ? chooseMirror(view_.stacks(), camera) : std::nullopt) {
        // The reflection can use coarser stacks: it has half the pixels each way, and ripples blur it.
        constexpr double kCoarserReflection = 2.5;
        mirror_ = Viewpoint{camera, (camera.width + 1) / 2, (camera.height + 1) / 2, level};
        chunks.collect({.factor = kCoarserReflection}, coarse_);
        reflection_.choose(coarse_, *mirror_);
        quads_ += reflection_.quads();
    }

    // Shadow maps get the quads that the two views leave of a steady budget, so that frames take even times.
    constexpr double kUsualShare = 0.35, kLeast = 120'000, kMemory = 0.99;
    const auto views = static_cast<double>(quads_);
    usualQuads_ = usualQuads_ == 0 ? views : usualQuads_ * kMemory + views * (1 - kMemory);
    const auto slack = static_cast<std::size_t>(std::max(usualQuads_ * (1 + kUsualShare) - views, kLeast));
    if (shadows_)
        quads_ += shadows_->advance({camera.pose, toLightSourceAt(scene.hour), chunks, finished ? SIZE_MAX : slack},
                                    drawShadows);
}

}  // namespace yonder
