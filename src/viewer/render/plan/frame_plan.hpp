#pragma once

#include "viewer/render/common/scene.hpp"
#include "viewer/render/plan/shadow_plan.hpp"
#include "viewer/render/plan/view_plan.hpp"

namespace yonder {

/// Which terrain each pass of a frame draws. It needs no OpenGL, so a benchmark can count what a GPU would be given.
class FramePlan {
public:
    explicit FramePlan(Quality quality);

    /// Sets the order for the frames that follow. Shadow maps keep only depths, so the order never shows in them.
    void setOrder(DrawOrder order) {
        view_.setOrder(order);
        reflection_.setOrder(order);
    }

    /// Plans a frame, and calls `drawShadows` for its shadow maps. With `finished`, all of them are brought up to date
    /// at once.
    void advance(const Scene& scene, const ChunkManager& chunks, bool finished, const ShadowPlan::Draw& drawShadows);

    [[nodiscard]] const ViewPlan& view() const { return view_; }

    /// Where the reflection is drawn from, if there is one, and what it shows.
    [[nodiscard]] const std::optional<Viewpoint>& mirror() const { return mirror_; }
    [[nodiscard]] const ViewPlan& reflection() const { return reflection_; }

    [[nodiscard]] const std::optional<ShadowPlan>& shadows() const { return shadows_; }

    /// How many quads the frame has, over all passes.
    [[nodiscard]] std::size_t quads() const { return quads_; }

private:
    QualityProfile profile_;
    ViewPlan view_, reflection_;
    std::optional<Viewpoint> mirror_;
    std::optional<ShadowPlan> shadows_;
    std::vector<DrawnStack> coarse_;
    std::size_t quads_ = 0;
    double usualQuads_ = 0;  ///< The mean quads of the main view and the reflection, over the last few seconds.
};

}  // namespace yonder
