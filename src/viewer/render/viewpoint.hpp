#pragma once

#include "viewer/render/projection.hpp"
#include "viewer/render/uniforms.hpp"

namespace yonder {

/// Where a picture is drawn from: the camera itself, or its mirror image under the sea.
struct Viewpoint {
    StreamView camera;
    int width, height;  ///< Of what is drawn into.
    bool mirrored = false;

    [[nodiscard]] Pose eye() const { return mirrored ? mirroredPose(camera.pose) : camera.pose; }

    /// From positions relative to the eye.
    [[nodiscard]] glm::mat4 toClip(const DepthSlice& slice) const;

    [[nodiscard]] ViewUniforms uniforms(const glm::mat4& toClip = glm::mat4(1)) const;
};

/// Only what a pass needs to place terrain.
ViewUniforms placeEye(const Pose& eye, const glm::mat4& toClip);

}  // namespace yonder
