#pragma once

#include "yonder/stream/lod_tree.hpp"

namespace yonder {

/// Adjusts the level of detail, for one update, to allow for caves and for an eye that is close to the ground.
class CaveSight {
public:
    CaveSight(const Landscape& land, const Pose& eye, Sharpness sharpness);

    /// Stacks nearer than this on the map are wanted at level 0, however small they look.
    [[nodiscard]] double fullDetail() const { return fullDetail_; }

    /// The least distance from the eye to the faces of a stack, or of its finer parts. `across` is the horizontal
    /// distance to the stack.
    [[nodiscard]] double rangeTo(const StackSlot& stack, double across) const;

    /// Gives a level-0 node a second stack with all its caves while the eye is near, and evicts it when the eye is not.
    void updateCaves(LodNode& node, double range, StackSupply& supply, TreePass& pass) const;

private:
    Sharpness sharpness_;
    double altitude_;
    bool underground_ = false;
    double fullDetail_ = 0;
};

}  // namespace yonder
