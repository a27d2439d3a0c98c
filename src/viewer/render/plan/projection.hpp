#pragma once

#include <glm/glm.hpp>

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// One 24-bit depth buffer cannot resolve both half a block at the eye and a voxel at the horizon. So the view is drawn
/// in two slices, each with half of the buffer's range. That needs neither clip control nor writes to gl_FragDepth.
struct DepthSlice {
    float nearest, farthest;
    double firstDepth, lastDepth;
};
std::array<DepthSlice, 2> depthSlices(const StreamView& view);

/// The matrix from positions relative to `pose` to clip space. The picture has the shape of `view`.
glm::mat4 viewProjection(const StreamView& view, const Pose& pose, float nearest, float farthest);

/// The matrix from a point (x, y, 1) of clip space to the direction of its ray.
glm::mat4 clipToRay(const StreamView& view);

}  // namespace yonder
