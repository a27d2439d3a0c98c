#pragma once

#include <cmath>
#include <glm/glm.hpp>

#include "yonder/travel/pose.hpp"

// Drawing is done in floats, which are exact enough only for places relative to the eye.
namespace yonder {

inline glm::vec3 inFloats(const Vector3& way) {
    return {way[0], way[1], way[2]};
}

/// Whether two coordinates are less than `blocks` apart. Unlike `Pose::to`, it cannot overflow across the whole world.
inline bool areWithin(std::int64_t a, std::int64_t b, std::int64_t blocks) {
    return std::abs(blocksBetween(a, b)) < static_cast<double>(blocks);
}

}  // namespace yonder
