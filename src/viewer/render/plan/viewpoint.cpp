#include "viewer/render/plan/viewpoint.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "viewer/render/common/from_eye.hpp"

namespace yonder {
namespace {

glm::mat4 mirrorFlip() {
    return glm::scale(glm::mat4(1), {1, -1, 1});
}

}  // namespace

ViewUniforms placeEye(const Pose& eye, const glm::mat4& toClip) {
    ViewUniforms view{};
    view.toClip = toClip;
    view.eyeBlock = {eye.block.x, eye.block.y, eye.block.z, 0};
    view.eyeFraction = inFloats(eye.fraction);
    view.eye =
        glm::vec3(eye.block.x & (kNoisePeriod - 1), eye.block.y, eye.block.z & (kNoisePeriod - 1)) + view.eyeFraction;
    return view;
}

glm::vec2 Viewpoint::jitter() const {
    // This is the R2 sequence, whose points cover a square evenly however many are taken.
    return glm::fract(glm::dvec2(0.7548776662, 0.5698402910) * static_cast<double>(sample) + 0.5) - 0.5;
}

Pose Viewpoint::eye() const {
    Pose pose = camera.pose;
    if (mirror) pose.rise(2 * (*mirror - pose.altitude()));
    return pose;
}

glm::mat4 Viewpoint::toClip(const DepthSlice& slice) const {
    const glm::mat4 upright = glm::translate(glm::mat4(1), {jitter() * 2.0F / glm::vec2(width, height), 0}) *
                              viewProjection(camera, camera.pose, slice.nearest, slice.farthest);
    return mirror ? upright * mirrorFlip() : upright;
}

ViewUniforms Viewpoint::uniforms(const glm::mat4& toClip) const {
    ViewUniforms view = placeEye(eye(), toClip);
    view.mirrored = mirror ? 1 : 0;
    view.clipToRay = mirror ? mirrorFlip() * clipToRay(camera) : clipToRay(camera);
    view.pixelSize = 1.0F / glm::vec2(width, height);
    const glm::vec2 shift = jitter() * 2.0F * view.pixelSize;
    view.clipToRay[2] -= view.clipToRay[0] * shift.x + view.clipToRay[1] * shift.y;
    // The main view may have fewer pixels than the picture that it adds up to.
    view.pixelAngle =
        static_cast<float>(2 * std::tan(glm::radians(kFieldOfView / 2)) / (mirror ? height : camera.height));
    view.ditherShift = static_cast<float>(glm::fract(sample * 0.3819660113));
    return view;
}

}  // namespace yonder
