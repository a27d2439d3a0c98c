#include "viewer/render/plan/projection.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "yonder/travel/eye.hpp"

namespace yonder {
namespace {

glm::mat4 viewRotation(const Pose& pose) {
    const glm::mat4 pitched = glm::rotate(glm::mat4(1), static_cast<float>(glm::radians(-pose.pitch)), {1, 0, 0});
    return glm::rotate(pitched, static_cast<float>(glm::radians(pose.yaw)), {0, 1, 0});
}

glm::mat4 perspective(const StreamView& view, float nearest, float farthest) {
    const float aspect = static_cast<float>(view.width) / static_cast<float>(view.height);
    return glm::perspective(static_cast<float>(glm::radians(kFieldOfView)), aspect, nearest, farthest);
}

}  // namespace

std::array<DepthSlice, 2> depthSlices(const StreamView& view) {
    // The slices overlap a little, so that no pixel falls between them.
    const auto altitude = static_cast<float>(std::abs(view.pose.altitude()));
    const float split = std::max(200.0F, altitude - 8000);
    const float farthest = static_cast<float>(view.distance) * 1.5F + altitude + 8000;
    // The corners of the near plane must stay within the eye's clearance, however wide the picture is.
    const double tangent = std::tan(glm::radians(kFieldOfView / 2));
    const double corner = std::hypot(1.0, tangent, tangent * view.width / view.height);
    const auto nearest = static_cast<float>(0.99 * kEyeClearance / corner);
    return {{{nearest, split * 1.01F, 0, 0.5}, {split, farthest, 0.5, 1}}};
}

glm::mat4 viewProjection(const StreamView& view, const Pose& pose, float nearest, float farthest) {
    return perspective(view, nearest, farthest) * viewRotation(pose);
}

glm::mat4 clipToRay(const StreamView& view) {
    const glm::mat4 lens = perspective(view, 1, 2);
    return glm::transpose(viewRotation(view.pose)) * glm::scale(glm::mat4(1), {1 / lens[0][0], 1 / lens[1][1], -1});
}

}  // namespace yonder
