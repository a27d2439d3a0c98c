#pragma once

#include <utility>

#include "yonder/terrain/country/parishes/ground_samples.hpp"
#include "yonder/terrain/country/parishes/ways.hpp"

// A way seen from the side: what is under it, how steep it may be, and where it is a bridge.
namespace yonder::country {

/// The least height of a bridge's surface above the water.
inline constexpr float kClearance = 3;

/// The land under one point of a way, as the world's own blocks have it.
struct Section {
    float ground;      ///< The height of the ground, or of the water where that is higher.
    float water = -1;  ///< The highest water under or beside the way, or -1 if there is none.
    bool isWet;
    float headroom;  ///< A bridge's least height over that water. A wide river gets room for arches.

    [[nodiscard]] float lowestWay() const {
        constexpr float kDryFeet = 1.5F;
        return water >= 0 ? water + headroom : kDryFeet;
    }
};

/// One section for each point of a way. `middles` holds the ground at those points.
std::vector<Section> sectionsOf(const Topography& land, ColumnPos origin, const Way& way,
                                std::span<const GroundSample> middles);

/// The heights of the ground, with its bumps smoothed out.
std::vector<float> easedHeights(std::span<const Section> sections);

/// Makes bridges over water, and wherever a bank would be too high. Returns false if a bridge would be more than
/// `longest` strides long.
bool spanGaps(Way& way, std::span<const Section> sections, int longest);

/// How much the heights of a way's points may differ.
class GradeLimits {
public:
    GradeLimits(const Way& way, float gradient) {
        const int count = static_cast<int>(way.points.size());
        for (int i = 1; i < count; ++i) {
            ties_.push_back({i - 1, i, (way.points[i].at - way.points[i - 1].at).length() * gradient});
            way.eachPointNear(way.points[i].at, 2 * way.halfWidth + kShoulders, [&](int other, float distance) {
                if (other < i - 1) ties_.push_back({other, i, distance * gradient});
            });
        }
    }

    /// The lowest heights that keep to the gradient and are nowhere below `heights`. With a `sign` of -1, it gives the
    /// highest that are nowhere above them.
    [[nodiscard]] std::vector<float> envelope(std::vector<float> heights, float sign) const {
        constexpr float kSettled = 1e-3F;
        for (bool moved = true; std::exchange(moved, false);) {
            const auto pull = [&](int from, int to, float rise) {
                const float least = heights[from] * sign - rise;
                moved = moved || least > heights[to] * sign + kSettled;
                heights[to] = std::max(heights[to] * sign, least) * sign;
            };
            for (const Tie& tie : ties_) pull(tie.first, tie.second, tie.rise);
            for (auto tie = ties_.rbegin(); tie != ties_.rend(); ++tie) pull(tie->second, tie->first, tie->rise);
        }
        return heights;
    }

    /// Ways whose edges are nearer than this share their ground.
    static constexpr float kShoulders = 2.5F;

private:
    struct Tie {
        int first, second;
        float rise;
    };
    std::vector<Tie> ties_;
};

}  // namespace yonder::country
