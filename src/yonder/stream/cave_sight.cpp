#include "yonder/stream/cave_sight.hpp"

#include "yonder/stream/sight.hpp"

namespace yonder {

CaveSight::CaveSight(const Landscape& land, const Pose& eye, Sharpness sharpness)
    : sharpness_(sharpness), altitude_(eye.altitude()) {
    // In a small picture, coarse voxels could otherwise bury an eye that stands on the ground.
    constexpr double kCloseToGround = 32;
    const Column column = land.columnUnder(eye.block);
    underground_ = altitude_ < column.ground.height + column.maxDisplacement();
    const bool close = altitude_ < column.upper().height + column.maxDisplacement() + kCloseToGround;
    if (close && sharpness.caveSight >= 1)
        fullDetail_ = underground_ ? sharpness.caveSight : std::min(sharpness.caveSight, kLeastSight);
}

double CaveSight::rangeTo(const StackSlot& stack, double across) const {
    // A coarse stack leaves out its caves, so its faces do not tell how near an eye below them is to a finer one's.
    const double below = static_cast<double>(stack.lowestOpen) - altitude_;
    const double up =
        underground_ && below > 0 ? 0 : gapFromZero(below, static_cast<double>(stack.highestFace - stack.lowestOpen));
    return std::sqrt(across * across + up * up);
}

void CaveSight::updateCaves(LodNode& node, double range, StackSupply& supply, TreePass& pass) const {
    const StackKey key = node.stack.key;
    const bool isDrawn = node.withAllCaves && node.withAllCaves->resident;
    const double lag = node.withAllCaves ? pass.lag() : 1;
    if (range * lag >= sharpness_.caveSight || !(sharpness_.mayGrow || isDrawn)) return node.withAllCaves.reset();
    if (!node.withAllCaves) {
        node.withAllCaves = std::make_unique<StackSlot>();
        node.withAllCaves->key = key;
        node.withAllCaves->caves = Caves::All;
    }
    // Caves are seldom seen from above ground, so these stacks come last, unless they are being drawn already.
    const double pixels = focalLength(pass.view) / std::max(range, 1.0);
    supply.obtain(*node.withAllCaves, pass,
                  underground_ || isDrawn ? Need::of(pass, key, pixels, true) : Need::least(pass, key));
}

}  // namespace yonder
