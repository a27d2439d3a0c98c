#pragma once

#include "yonder/terrain/column.hpp"
#include "yonder/terrain/levels.hpp"
#include "yonder/terrain/survey.hpp"

// The rules that say whether 3D noise removes a voxel. Whole chunks and ColumnProbe both use them, so the two cannot
// disagree.
namespace yonder {

/// In a column's cliff band, a voxel is solid if its middle is under this height. `noise` and `solid` are the cliffs
/// and solid layers at that voxel.
inline float pushedHeight(const Column& column, float noise, float solid) {
    constexpr float kGain = 2.4F;  // Sums of octaves seldom come near their bounds.
    return column.ground.height + std::clamp(noise * kGain, -1.0F, 1.0F) * column.cliffs + solid * column.solid;
}

inline bool isCliffSolid(const Column& column, float height, float noise, float solid) {
    return height < pushedHeight(column, noise, solid);
}

/// The heights between which a column may have caves.
struct CaveSpan {
    CaveSpan(const WorldSettings& settings, const Column& column)
        : bottom(std::max(column.ground.height - settings.caves.depth, float{Column::kCaveFloor})),
          top(mix(column.ground.height - column.crag + mix(-kRoof, kMouth, column.opening), bottom, column.seal())) {}

    static constexpr float kRoof = 5;    ///< Blocks of ground left over a cave, away from the openings.
    static constexpr float kMouth = 14;  ///< In an opening the span ends above the ground, so caves meet it full size.

    float bottom, top;
};

/// The kinds of cave that a level can show. One that is off gets a limit that no noise can pass.
struct CaveRule {
    CaveRule(const WorldSettings& settings, int level)
        : tunnels(level <= lastLevelWithTunnels(settings)),
          caverns(level <= lastLevelWithCaverns(settings)),
          radius(tunnels ? settings.tunnels.radius / settings.tunnels.layer.noise.wavelength : 0),
          threshold(caverns ? settings.caverns.threshold : 2) {}

    /// Whether a cave opens the voxel at `height`. `along` and `across` are the two tunnel noises, and `hall` is the
    /// cavern noise.
    [[nodiscard]] bool opens(CaveSpan span, float height, float along, float across, float hall) const {
        // Caves pinch out towards the top and bottom of the span, so that neither shows as a flat cut.
        constexpr float kPinch = 12;
        const float room = saturate(std::min(span.top - height, height - span.bottom) * (1.0F / kPinch));
        const int inTunnel = along * along + across * across < radius * radius * room ? 1 : 0;
        const int inCavern = hall > threshold + (1 - room) * (1 - room) * 0.5F ? 1 : 0;
        return (inTunnel | inCavern) != 0;
    }

    /// False if these noises would open no cave at any height of any span.
    [[nodiscard]] bool mayOpen(float along, float across, float hall) const {
        return along * along + across * across < radius * radius || hall > threshold;
    }

    bool tunnels, caverns;
    float radius, threshold;
};

/// The voxels of a column that are solid or not as the cliffs and solid layers decide.
inline IndexRange cliffBand(const Column& column, int level) {
    if (column.maxDisplacement() == 0) return {0, 0};
    return {voxelAbove(column.ground.height - column.maxDisplacement(), level) - 2,
            voxelAbove(column.ground.height + column.maxDisplacement(), level) + 1};
}

/// Gives the voxels of a column that caves may take, not counting `end`. It is empty if there are none.
class CaveBands {
public:
    /// Coarse levels have only the mouths, whatever `caves` says.
    CaveBands(const WorldSettings& settings, int level, Caves caves)
        : settings_(settings), level_(level), onlyMouths_(level > 0 || caves == Caves::Mouths) {
        const CaveRule rule(settings, level);
        any_ = rule.tunnels || rule.caverns;
    }

    IndexRange operator()(const Column& column) const {
        if (!any_ || (onlyMouths_ && column.opening == 0) || column.ground.height < 1 || column.seal() == 1)
            return {0, 0};
        const CaveSpan span(settings_, column);
        return {voxelAbove(span.bottom, level_),
                voxelAbove(std::min(span.top, column.ground.height + column.maxDisplacement()), level_)};
    }

private:
    const WorldSettings& settings_;
    int level_;
    bool onlyMouths_, any_;
};

}  // namespace yonder
