#pragma once

#include <glm/glm.hpp>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// One 24-bit depth buffer cannot tell apart both half a block at the eye and a voxel at the horizon. So the view is
/// drawn in two slices, each with half of the buffer. That needs neither clip control nor writes to gl_FragDepth.
struct DepthSlice {
    float nearest, farthest;
    double firstDepth, lastDepth;
};
std::array<DepthSlice, 2> depthSlices(const StreamView& view);

/// From positions relative to `pose` to clip space. The picture has the shape of `view`.
glm::mat4 viewProjection(const StreamView& view, const Pose& pose, float nearest, float farthest);

/// From a point (x, y, 1) of clip space to the direction of its ray.
glm::mat4 clipToRay(const StreamView& view);

}  // namespace yonder
