#include "yonder/travel/eye.hpp"

#include <cmath>

#include "yonder/terrain/ground/column_probe.hpp"

namespace yonder {
namespace {

/// -1 or 1 if the next block that way is too close, or else 0.
int crowdedSide(double fraction) {
    return fraction < kEyeClearance ? -1 : fraction > 1 - kEyeClearance ? 1 : 0;
}

/// If the block one step along each of `axes` is too close and is solid, backs away from it by the shortest way.
void backAway(const Landscape& land, unsigned axes, Pose& pose) {
    std::array<int, 3> step{};
    std::size_t easiest = 3;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if ((axes >> axis & 1) == 0) continue;
        step[axis] = crowdedSide(pose.fraction[axis]);
        if (step[axis] == 0) return;
        if (easiest == 3 || std::abs(pose.fraction[axis] - 0.5) < std::abs(pose.fraction[easiest] - 0.5))
            easiest = axis;
    }
    const ColumnPos next{pose.block.x + step[0], pose.block.z + step[2]};
    const ColumnProbe beside(land, next, land.columnUnder({next.x, pose.block.y, next.z}));
    if (beside.isSolid(static_cast<int>(pose.block.y) + step[1]))
        pose.fraction[easiest] = std::clamp(pose.fraction[easiest], kEyeClearance, 1 - kEyeClearance);
}

}  // namespace

EyePlace eyePlaceAt(const Landscape& land, const Pose& pose) {
    constexpr Ramp kUnderCanopy{26, 8};
    const Column column = land.columnUnder(pose.block);
    return {ColumnProbe(land, pose.block.column(), column).isSolid(static_cast<int>(pose.block.y)),
            column.ground.height - column.maxDisplacement() - static_cast<float>(pose.altitude()), column.water.level,
            land.meanHeight().over({{pose.block.x, pose.block.z}, {1, 1}})[0],
            column.woods * kUnderCanopy(static_cast<float>(pose.altitude()) - column.ground.height)};
}

Pose clearOfWalls(const Landscape& land, Pose pose) {
    // Faces first, then edges, then the corner: backing away from one often clears the later ones.
    for (const unsigned axes : {0b010U, 0b001U, 0b100U, 0b011U, 0b110U, 0b101U, 0b111U}) backAway(land, axes, pose);
    return pose;
}

}  // namespace yonder
