#pragma once

#include "yonder/stream/lod_tree.hpp"

namespace yonder {

/// What caves, and an eye close to the ground, add to plain level of detail in one update.
class CaveSight {
public:
    CaveSight(const Landscape& land, const Pose& eye, Sharpness sharpness);

    /// Stacks nearer than this on the map are wanted at level 0, however small they look.
    [[nodiscard]] double fullDetail() const { return fullDetail_; }

    /// How near the eye the faces of a stack, or of its finer parts, may be. It is `across` away on the map.
    [[nodiscard]] double rangeTo(const StackSlot& stack, double across) const;

    /// Gives a node of level 0 its stack with all the caves while it is near, and evicts that when it is not.
    void hollow(LodNode& node, double range, StackSupply& supply, TreePass& pass) const;

private:
    Sharpness sharpness_;
    double altitude_;
    bool underground_ = false;
    double fullDetail_ = 0;
};

}  // namespace yonder
