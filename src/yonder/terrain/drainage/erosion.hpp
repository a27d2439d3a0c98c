#pragma once

#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/terrain/drainage/node.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// The laws that turn the area drained into slopes, floors and lakes, for one world.
class Erosion {
public:
    static constexpr float kSteepestCap = 1.25F;

    explicit Erosion(const WorldSettings& world)
        : settings(world.drainage),
          ceiling(world.height.amplitude),
          roughness(2 * world.height.layer.noise.persistence),
          lastCarved(world.height.layer.noise.octaves - 1),
          wetness_(std::sqrt(world.drainage.rain)) {}

    /// The stream power law at steady state: a slope goes as uplift times area^(-7/16). This returns the area's part,
    /// from a Node's `size`. That power needs only square roots.
    [[nodiscard]] static float steepnessOf(float size) {
        constexpr float kAtOneSquareKilometre = 0.62F;
        return kAtOneSquareKilometre * std::sqrt(std::sqrt(std::sqrt(size))) / size;
    }

    /// The slope for a steepness and an uplift. Rock can stand only so steep, so the result is eased towards a cap.
    [[nodiscard]] float slope(float steepness, float uplift) const {
        const float lifted = uplift * settings.uplift;
        const float cap = std::min(0.4F + 0.5F * lifted, kSteepestCap);
        const float wanted = steepness * lifted;
        return wanted * cap / std::sqrt(cap * cap + wanted * wanted);
    }

    /// The slope of a valley's sides, near the bottom.
    [[nodiscard]] float wallSlope(const Node& node) const { return slope(0.7F, node.uplift); }

    [[nodiscard]] bool carriesWater(float size) const {
        constexpr float kSmallestStream = 0.62F;
        return size * wetness_ >= kSmallestStream;
    }

    [[nodiscard]] float halfWidthOfRiver(float size) const { return std::min(1.55F * size * wetness_, 52.0F); }

    /// The factor by which a river widens when it is only `height` above the sea.
    [[nodiscard]] static float estuaryWidening(float height) {
        constexpr float kAtTheMouth = 2.2F;
        constexpr Ramp kNearTheSea{7, 0};
        return 1 + kAtTheMouth * kNearTheSea(height);
    }

    /// Gives a wet node whose river runs at `gradient` its flat floor, by burying the rock.
    void fillValley(Node& node, float gradient) const {
        constexpr float kHalfWidthPerSize = 36, kSmallestFloored = 1.8F, kTooSteep = 0.09F, kLeastTilt = 0.004F;
        const float halfWidth =
            std::min(kHalfWidthPerSize * std::max(node.size - kSmallestFloored, 0.0F), kWidestFloor) *
            settings.valleys * (1 - node.gorge);
        const float kept = kTooSteep * kTooSteep / (kTooSteep * kTooSteep + gradient * gradient);
        node.rock = std::min(node.rock, node.floor - halfWidth * kept * wallSlope(node));
        node.tilt =
            // The floor must rise faster than the river does, or the river would run along the top of it.
            std::clamp(gradient * 1.15F, kLeastTilt, kTooSteep);
    }

    /// Scoops a wet node out, into a lake that spills at `level`.
    void scoopLake(Node& node, float level, float spacing, float roll) const {
        const float depth = kShallowestLake + std::min(spacing * mix(0.16F, 0.3F, roll), kWidestLake) * wallSlope(node);
        const float filled = node.floor - node.rock;
        node.lake = level;
        node.floor = level - depth * 0.6F;
        node.rock = level - std::max(depth, filled);
    }

    /// No node is further than this above the highest crust.
    [[nodiscard]] float highestRise() const {
        constexpr float kSlack = 150;
        return ceiling + kSlack + slope(1e3F, 1) * kTrunkSpacing * 1.3F;
    }

    /// No node's ground is further than this below the lowest crust.
    [[nodiscard]] float deepestScoop() const {
        return kShallowestLake + std::max(kWidestFloor * settings.valleys, kWidestLake) * slope(1e3F, 1);
    }

    static constexpr float kWidestFloor = 520, kWidestLake = 330;  ///< From the middle to one side.
    static constexpr float kShallowestLake = 3;
    static constexpr float kLeastHalfWidth = 1.4F, kWidestHalfWidth = 70;  ///< Limits on a river's half width.

    WorldSettings::Drainage settings;
    float ceiling;    ///< No trunk river starts higher than this.
    float roughness;  ///< Scales the finest gullies.
    int lastCarved;   ///< Greater depths add no ridge or tributary, and only smooth.

private:
    float wetness_;
};

}  // namespace yonder
