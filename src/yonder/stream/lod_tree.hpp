#pragma once

#include <map>

#include "yonder/stream/stack_supply.hpp"

namespace yonder {

class CaveSight;

/// A large edit is first shown with voxels that look up to this many pixels wide.
inline constexpr double kPreviewDetail = 24;

/// How fine a tree should be.
struct Sharpness {
    double detail;     ///< A node is split if its voxels look wider than this many pixels.
    double caveSight;  ///< Around an eye that is underground, every node within this many blocks is split.
    bool mayGrow;      ///< If this is false, no further node is split.
};

struct LodNode {
    StackSlot stack;
    /// The same stack with all its caves. Only level-0 nodes near the eye have one.
    std::unique_ptr<StackSlot> withAllCaves;
    std::unique_ptr<std::array<LodNode, 4>> children;
    bool split = false;            ///< The children are all ready, and are drawn in its place.
    double pixels = 0;             ///< How wide its voxels look.
    std::int64_t lowestDrawn = 0;  ///< The least `lowestOpen` among the stacks drawn for it.

    /// The stack that is drawn for this node when it is not split.
    [[nodiscard]] const StackSlot& shown() const {
        return withAllCaves && withAllCaves->resident ? *withAllCaves : stack;
    }

    void merge() {
        children.reset();
        split = false;
    }
};

/// A quadtree of stacks for one world. A split node keeps its own mesh, so it can take over again in the same frame in
/// which its children are evicted. A node is split only when all four children are ready. So the view never has a hole.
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
