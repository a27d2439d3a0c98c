#include "viewer/render/viewpoint.hpp"

#include <glm/gtc/type_ptr.hpp>

#include "viewer/render/noise_textures.hpp"

namespace yonder {

ViewUniforms placeEye(const Pose& eye, const glm::mat4& toClip) {
    ViewUniforms view{};
    view.toClip = toClip;
    view.eyeBlock = {eye.block.x, eye.block.y, eye.block.z, 0};
    view.eyeFraction = glm::make_vec3(eye.fraction.data());
    view.eye =
        glm::vec3(eye.block.x & (kNoisePeriod - 1), eye.block.y, eye.block.z & (kNoisePeriod - 1)) + view.eyeFraction;
    return view;
}

glm::mat4 Viewpoint::toClip(const DepthSlice& slice) const {
    const glm::mat4 upright = viewProjection(camera, camera.pose, slice.nearest, slice.farthest);
    return mirror ? upright * mirrorFlip() : upright;
}

ViewUniforms Viewpoint::uniforms(const glm::mat4& toClip) const {
    ViewUniforms view = placeEye(eye(), toClip);
    view.mirrored = mirror ? 1 : 0;
    view.clipToRay = mirror ? mirrorFlip() * clipToRay(camera) : clipToRay(camera);
    view.pixelSize = 1.0F / glm::vec2(width, height);
    view.pixelAngle = 2 * static_cast<float>(std::tan(glm::radians(kFieldOfView / 2))) * view.pixelSize.y;
    return view;
}

}  // namespace yonder
