#include "viewer/render/mirror.hpp"

#include <cmath>
#include <map>

#include "viewer/render/terrain_store.hpp"

namespace yonder {

int chooseMirror(std::span<const DrawnStack> stacks, const StreamView& view) {
    constexpr double kInView = 0.55;  // The cosine of the angle from the middle of the picture.
    constexpr double kLeastRise = 4;  // Or water just under the eye would never count.
    const Vector3 forward = view.pose.forward();
    std::map<int, double> seen{{0, 0.0}};
    for (const DrawnStack& drawn : stacks) {
        const Pool pool = TerrainStore::stackOf(drawn).pool;
        if (pool.area == 0 || pool.level > view.pose.altitude()) continue;
        const std::int64_t half = drawn.key.edge() / 2;
        const Vector3 way = view.pose.to({drawn.key.origin().x + half, pool.level, drawn.key.origin().z + half});
        const double range = std::max(std::hypot(way[0], way[1], way[2]), static_cast<double>(half));
        const double ahead =
            way[0] * forward[0] + way[1] * forward[1] + way[2] * forward[2] + static_cast<double>(half);
        // Its solid angle, but distant water counts for more: seen at a slant, it is the better mirror.
        if (ahead > kInView * range)
            seen[pool.level] += pool.area * std::sqrt((kLeastRise - way[1]) / range) / (range * range);
    }
    return std::max_element(seen.begin(), seen.end(), [](const auto& a, const auto& b) { return a.second < b.second; })
        ->first;
}

}  // namespace yonder
