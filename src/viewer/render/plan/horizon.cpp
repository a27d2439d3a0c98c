// Occlusion culling by a horizon. Going outwards from the eye, it keeps for each direction the steepest line of sight
// that solid ground has blocked.

#include "viewer/render/plan/horizon.hpp"

#include <cmath>

#include "viewer/render/store/frustum.hpp"
#include "viewer/render/store/terrain_store.hpp"

namespace yonder {
namespace {

constexpr int kDirections = 1024;
constexpr float kFarAboveAndBelow = 1e5F;

/// A cheap stand-in for the angle of a direction. It grows with the angle, by kDirections in a full turn.
float bearingOf(float x, float z) {
    const float share = z / (std::abs(x) + std::abs(z));
    return (x < 0 ? 2 - share : share + 4) * (kDirections / 4.0F);
}

/// A rectangle of the map, as the eye at the origin sees it.
struct Patch {
    Patch(glm::vec2 low, glm::vec2 high)
        : nearest(glm::length(glm::max(glm::max(low, -high), 0.0F))), furthest(glm::length(glm::max(-low, high))) {
        if (surroundsEye()) return;
        // Find the two corners that bound it on the left and on the right.
        const bool east = low.x > 0, west = high.x<0, south = low.y> 0, north = high.y < 0;
        first = bearingOf(north || (east && !south) ? low.x : high.x, east || (south && !west) ? low.y : high.y);
        last = bearingOf(south || (east && !north) ? low.x : high.x, west || (south && !east) ? low.y : high.y);
        if (last < first) last += kDirections;
    }

    [[nodiscard]] bool surroundsEye() const { return nearest < 1; }

    float nearest, furthest, first = 0, last = 0;
};

class Horizon {
public:
    Horizon() { slopes_.fill(-kFarAboveAndBelow); }

    /// The height above the eye below which nothing on the patch can be seen.
    [[nodiscard]] float hiddenBelow(const Patch& patch) const {
        if (patch.surroundsEye()) return -kFarAboveAndBelow * kFarAboveAndBelow;
        float slope = kFarAboveAndBelow;
        for (auto i = static_cast<int>(patch.first); i <= static_cast<int>(patch.last); ++i)
            slope = std::min(slope, slopes_[i & (kDirections - 1)]);
        return slope * (slope > 0 ? patch.nearest : patch.furthest);
    }

    /// Raises the horizon to the patch's top, but only in the directions that the patch fills completely.
    void raise(const Patch& patch, float top) {
        if (patch.surroundsEye()) return;
        const float slope = top / (top > 0 ? patch.furthest : patch.nearest);
        for (int i = static_cast<int>(patch.first) + 1; i < static_cast<int>(patch.last); ++i)
            slopes_[i & (kDirections - 1)] = std::max(slopes_[i & (kDirections - 1)], slope);
    }

private:
    std::array<float, kDirections> slopes_;
};

}  // namespace

void findUnhidden(std::span<const DrawnStack> stacks, const Pose& eye, const glm::mat4& toClip,
                  std::vector<DrawnStack>& seen) {
    const Frustum frustum(toClip, true);
    Horizon horizon;
    seen.clear();
    for (DrawnStack drawn : stacks) {
        const Vector3 corner = eye.to(drawn.key.corner());
        const glm::vec2 low(corner[0], corner[2]), high = low + static_cast<float>(drawn.key.edge());
        if (!frustum.touches({low.x, -kFarAboveAndBelow, low.y}, {high.x, kFarAboveAndBelow, high.y})) continue;
        const TerrainStore::Stack& stack = TerrainStore::stackOf(drawn);
        drawn.hiddenBelow = std::llround(horizon.hiddenBelow({low, high}) - corner[1]) - 1;
        if (stack.highestFace < drawn.hiddenBelow && stack.pool.area == 0) continue;
        seen.push_back(drawn);

        const auto voxel = static_cast<float>(drawn.key.voxelSize());
        for (int square = 0; square < Occluders::kSide * Occluders::kSide; ++square) {
            const float top = stack.occluders.tops[square];
            if (top < static_cast<float>(drawn.hiddenBelow)) continue;
            const auto at = [&](int more) {
                return low + voxel * glm::vec2(Occluders::edgeOf(square % Occluders::kSide + more),
                                               Occluders::edgeOf(square / Occluders::kSide + more));
            };
            horizon.raise({at(0), at(1)}, top + static_cast<float>(corner[1]));
        }
    }
}

}  // namespace yonder
