#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "yonder/stream/stream_types.hpp"

// Where a stack is, and how large it looks, from a camera.
namespace yonder {

/// The distance from zero to the interval from `low` to `low + size`.
inline double gapFromZero(double low, double size) {
    return std::max({low, -(low + size), 0.0});
}

/// The horizontal distance from the camera to the stack's nearest column.
inline double mapDistance(const Pose& pose, StackKey key) {
    const Vector3 corner = pose.to(key.corner());
    const double x = gapFromZero(corner[0], static_cast<double>(key.edge()));
    const double z = gapFromZero(corner[2], static_cast<double>(key.edge()));
    return std::sqrt(x * x + z * z);
}

/// How many pixels wide one block looks from one block away.
inline double focalLength(const StreamView& view) {
    static const double tangent = std::tan(kFieldOfView * std::numbers::pi / 360);
    return view.height / (2 * tangent);
}

/// Whether any of a stack between two heights might be in the picture.
inline bool mayBeInPicture(const StreamView& view, StackKey key, std::int64_t low, std::int64_t high) {
    const Vector3 corner = view.pose.to(key.corner());
    const double half = static_cast<double>(key.edge()) / 2, tall = static_cast<double>(high - low) / 2;
    const Vector3 middle{corner[0] + half, corner[1] + static_cast<double>(low) + tall, corner[2] + half};
    const Vector3 forward = view.pose.forward(), right = view.pose.ahead(90);
    const double spread = view.width / (2 * focalLength(view));
    for (const double side : {-1.0, 1.0}) {
        const Vector3 inward{forward[0] * spread + right[0] * side, forward[1] * spread,
                             forward[2] * spread + right[2] * side};
        const double reach = (std::abs(inward[0]) + std::abs(inward[2])) * half + std::abs(inward[1]) * tall;
        if (middle[0] * inward[0] + middle[1] * inward[1] + middle[2] * inward[2] + reach < 0) return false;
    }
    return true;
}

}  // namespace yonder
