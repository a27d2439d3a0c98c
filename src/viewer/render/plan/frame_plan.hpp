#pragma once

#include "viewer/render/common/scene.hpp"
#include "viewer/render/plan/shadow_plan.hpp"
#include "viewer/render/plan/view_plan.hpp"

namespace yonder {

/// Which terrain each pass of a frame draws. It needs no OpenGL, so a benchmark can count what a GPU would be given.
class FramePlan {
public:
    explicit FramePlan(Quality quality);

    /// For the frames that follow. Shadows keep only depths, so their order never shows.
    void setOrder(DrawOrder order) {
        view_.setOrder(order);
        reflection_.setOrder(order);
    }

    /// Plans a frame, and has its shadows drawn. With `finished`, they are all brought up to date at once.
    void advance(const Scene& scene, const ChunkManager& chunks, bool finished, const ShadowPlan::Draw& drawShadows);

    [[nodiscard]] const ViewPlan& view() const { return view_; }

    /// Where the reflection is drawn from, if there is one, and what it shows.
    [[nodiscard]] const std::optional<Viewpoint>& mirror() const { return mirror_; }
    [[nodiscard]] const ViewPlan& reflection() const { return reflection_; }

    [[nodiscard]] const std::optional<ShadowPlan>& shadows() const { return shadows_; }

    /// Over all passes.
    [[nodiscard]] std::size_t quads() const { return quads_; }

private:
    QualityProfile profile_;
    ViewPlan view_, reflection_;
    std::optional<Viewpoint> mirror_;
    std::optional<ShadowPlan> shadows_;
    std::vector<DrawnStack> coarse_;
    std::size_t quads_ = 0;
    double usualQuads_ = 0;  ///< Of the two views, over the last few seconds.
};

}  // namespace yonder
