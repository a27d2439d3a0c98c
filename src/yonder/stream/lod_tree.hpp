#pragma once

#include <map>

#include "yonder/stream/stack_supply.hpp"

namespace yonder {

class CaveSight;

/// A large edit is first shown with voxels that look up to this many pixels wide.
inline constexpr double kPreviewDetail = 24;

/// How fine a tree should be.
struct Sharpness {
    double detail;     ///< Voxels that look wider than this many pixels are split,
    double caveSight;  ///< and around an eye that is underground, all within this many blocks,
    bool mayGrow;      ///< unless this is false.
};

struct LodNode {
    StackSlot stack;
    std::unique_ptr<StackSlot> hollowed;  ///< At level 0, near the eye: the same stack with all its caves.
    std::unique_ptr<std::array<LodNode, 4>> children;
    bool split = false;            ///< The children are all ready, and are drawn in its place.
    double pixels = 0;             ///< How wide its voxels look.
    std::int64_t lowestDrawn = 0;  ///< The least `lowestOpen` among the stacks drawn for it.

    /// What is drawn for it, if it is not split.
    [[nodiscard]] const StackSlot& shown() const { return hollowed && hollowed->resident ? *hollowed : stack; }

    void merge() {
        children.reset();
        split = false;
    }
};

/// A quadtree of stacks for one world. A node keeps its own mesh under its children, so it can take over again in
/// the frame in which they go, and it gives way only when all four are ready: the view is never left with a hole.
class LodTree {
public:
    LodTree(StackSupply supply, int rootLevel) : supply_(std::move(supply)), rootLevel_(rootLevel) {}

    /// The level at which a few dozen stacks cover `distance`.
    static int rootLevelFor(double distance);

    /// Uploads what is finished, evicts what is no longer wanted, and asks for what is missing.
    void update(TreePass& pass, Sharpness sharpness);

    /// The stacks to draw, each before any that it could hide. Call it after `update`, with the same view.
    /// `coarseness` is measured against `detail`.
    void collect(const StreamView& view, double detail, Coarseness coarseness, std::vector<DrawnStack>& drawn) const;

    /// Whether the last update left every part of the view with some stack of its latest world to draw.
    [[nodiscard]] bool isCovered() const { return covered_; }
    [[nodiscard]] int rootLevel() const { return rootLevel_; }
    [[nodiscard]] StackSupply& supply() { return supply_; }

private:
    void placeRoots(const TreePass& pass);
    bool obtainRoots(TreePass& pass);
    void refine(LodNode& node, TreePass& pass, const Sharpness& sharpness, const CaveSight& caves);
    void obtainChildren(LodNode& node, TreePass& pass);

    StackSupply supply_;
    int rootLevel_;
    std::map<StackKey, LodNode> roots_;
    bool covered_ = false;
};

}  // namespace yonder
