#pragma once

#include <algorithm>
#include <array>
#include <glm/glm.hpp>

namespace yonder {

/// The volume that a matrix maps into clip space.
class Frustum {
public:
    Frustum(const glm::mat4& toClip, bool openTowardsViewer) {
        const glm::mat4 rows = glm::transpose(toClip);
        for (int i = 0; i < 6; ++i) planes_[i] = rows[3] + (i % 2 == 0 ? rows[i / 2] : -rows[i / 2]);
        if (openTowardsViewer) planes_[4] = {0, 0, 0, 1};
    }

    [[nodiscard]] bool touches(glm::vec3 low, glm::vec3 high) const {
        return std::all_of(planes_.begin(), planes_.end(), [&](const glm::vec4& plane) {
            const glm::vec3 normal(plane);
            const glm::vec3 furthest = glm::max(normal * low, normal * high);
            return furthest.x + furthest.y + furthest.z + plane.w >= 0;
        });
    }

private:
    std::array<glm::vec4, 6> planes_{};
};

}  // namespace yonder
