#pragma once

#include "viewer/render/plan/viewpoint.hpp"
#include "viewer/render/store/draw_list.hpp"

namespace yonder {

/// What is to be drawn of the terrain from one viewpoint. Making it needs no OpenGL.
class ViewPlan {
public:
    /// Sets the order of the lists that are chosen next.
    void setOrder(DrawOrder order);

    /// Leaves out what the camera cannot see, or with a `cullingPose`, what a camera there could not.
    void choose(std::span<const DrawnStack> stacks, const Viewpoint& from, const std::optional<Pose>& cullingPose = {});

    /// Adds the sprigs, which only the camera itself sees.
    void chooseSprigs(const Viewpoint& from, float sight);

    /// The stacks that are not hidden.
    [[nodiscard]] std::span<const DrawnStack> stacks() const { return stacks_; }

    /// A list for each of `depthSlices`.
    [[nodiscard]] const std::array<DrawList, 2>& lists() const { return lists_; }

    /// Sprigs all lie in the near slice.
    [[nodiscard]] const DrawList& sprigs() const { return sprigs_; }

    [[nodiscard]] std::size_t quads() const { return lists_[0].quads() + lists_[1].quads() + sprigs_.quads(); }

private:
    std::vector<DrawnStack> stacks_;
    std::array<DrawList, 2> lists_;
    DrawList sprigs_;
};

}  // namespace yonder
