#include "viewer/render/plan/view_plan.hpp"

#include "viewer/render/plan/horizon.hpp"

namespace yonder {

void ViewPlan::setOrder(DrawOrder order) {
    for (DrawList& list : lists_) list.setOrder(order);
    sprigs_.setOrder(order);
}

void ViewPlan::choose(std::span<const DrawnStack> stacks, const Viewpoint& from,
                      const std::optional<Pose>& cullingPose) {
    const auto slices = depthSlices(from.camera);
    const Pose pose = cullingPose.value_or(from.camera.pose);
    const glm::mat4 whole = viewProjection(from.camera, pose, 1, slices.back().farthest);
    if (cullingPose) {
        // The horizon needs the stacks in order from the eye, and they are in order only for the real camera.
        stacks_.assign(stacks.begin(), stacks.end());
    } else {
        // The reflection is culled by the camera's horizon too: what land hides from the camera, it also hides from the
        // water in front of that land.
        findUnhidden(stacks, pose, whole, stacks_);
    }
    for (std::size_t i = 0; i < slices.size(); ++i)
        lists_[i].build(stacks_, cullingPose ? Culling{pose, whole}
                                             : Culling{from.eye(), from.toClip(slices[i]), std::nullopt, from.mirror});
}

void ViewPlan::chooseSprigs(const Viewpoint& from, float sight) {
    sprigs_.buildSprigs(stacks_, {from.eye(), from.toClip(depthSlices(from.camera).front())}, sight);
}

}  // namespace yonder
