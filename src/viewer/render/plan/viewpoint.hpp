#pragma once

#include "viewer/render/common/uniforms.hpp"
#include "viewer/render/plan/projection.hpp"

namespace yonder {

/// Where a picture is drawn from: the camera itself, or its mirror image under some water.
struct Viewpoint {
    StreamView camera;
    int width, height;            ///< The size of the picture that is drawn into.
    std::optional<int> mirror{};  ///< The level of that water.
    int sample = 0;               ///< Each sample but 0 shifts the picture by a different part of a pixel.

    /// That shift, in pixels.
    [[nodiscard]] glm::vec2 jitter() const;

    /// In a mirror, it is as far under the water as the camera is over it.
    [[nodiscard]] Pose eye() const;

    /// The matrix from positions relative to the eye to clip space.
    [[nodiscard]] glm::mat4 toClip(const DepthSlice& slice) const;

    [[nodiscard]] ViewUniforms uniforms(const glm::mat4& toClip = glm::mat4(1)) const;
};

/// Uniforms with only the members that a pass needs to place terrain.
ViewUniforms placeEye(const Pose& eye, const glm::mat4& toClip);

}  // namespace yonder
