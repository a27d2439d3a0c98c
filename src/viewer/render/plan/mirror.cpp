#include "viewer/render/plan/mirror.hpp"

#include <cmath>
#include <map>

#include "viewer/render/common/from_eye.hpp"
#include "viewer/render/plan/projection.hpp"
#include "viewer/render/store/frustum.hpp"
#include "viewer/render/store/terrain_store.hpp"

namespace yonder {

std::optional<int> chooseMirror(std::span<const DrawnStack> stacks, const StreamView& camera) {
    constexpr double kLeastRise = 4;  // Added to the eye's height, or water just under the eye would never count.
    constexpr double kLeastSeen = 0.004;
    const Pose& eye = camera.pose;
    const Frustum frustum(viewProjection(camera, eye, 1, depthSlices(camera).back().farthest), true);
    std::map<int, double> seen;
    for (const DrawnStack& drawn : stacks) {
        const Pool pool = TerrainStore::stackOf(drawn).pool;
        if (pool.area == 0 || pool.level > eye.altitude() || pool.level < drawn.hiddenBelow) continue;
        const std::int64_t half = drawn.key.edge() / 2;
        const Vector3 way = eye.to({drawn.key.origin().x + half, pool.level, drawn.key.origin().z + half});
        const glm::vec3 middle = inFloats(way), extent(half, 0, half);
        if (!frustum.touches(middle - extent, middle + extent)) continue;
        const double range = std::max(std::hypot(way[0], way[1], way[2]), static_cast<double>(half));
        // Water counts by its solid angle, but distant water counts for more, since water reflects more at a slant.
        seen[pool.level] += pool.area * std::sqrt((kLeastRise - way[1]) / range) / (range * range);
    }
    const auto most =
        std::max_element(seen.begin(), seen.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    return most != seen.end() && most->second > kLeastSeen ? std::optional(most->first) : std::nullopt;
}

}  // namespace yonder
