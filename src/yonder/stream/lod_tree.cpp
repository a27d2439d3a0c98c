#include "yonder/stream/lod_tree.hpp"

#include <algorithm>

#include "yonder/stream/cave_sight.hpp"
#include "yonder/stream/sight.hpp"

namespace yonder {

int LodTree::rootLevelFor(double distance) {
    int level = 8;  // Never finer: roots are exempt from the memory limit, so they have to be small.
    while (static_cast<double>(StackKey{0, 0, level}.edge()) * 4 < distance) ++level;
    return level;
}

void LodTree::update(TreePass& pass, Sharpness sharpness) {
    placeRoots(pass);
    const bool hasRoots = obtainRoots(pass);
    const CaveSight caves(supply_.land(), pass.view.pose, sharpness);
    for (auto& [key, root] : roots_) {
        if (root.stack.resident) refine(root, pass, sharpness, caves);
    }
    const bool isUpToDate = supply_.endPass();
    covered_ = hasRoots && isUpToDate;
}

void LodTree::placeRoots(const TreePass& pass) {
    // Roots are made well before they come into view, so that no flight can reach a missing one.
    const StackKey here = StackKey::of(ChunkKey::containing(pass.view.pose.block, rootLevel_));
    const auto edge = static_cast<double>(here.edge());
    const double wanted = pass.view.distance + edge / 4;
    const double kept = wanted + (pass.moving ? edge / 8 : 0);
    const auto span = static_cast<std::int64_t>(kept / edge) + 1;
    std::erase_if(roots_, [&](const auto& entry) {
        const StackKey key = entry.first;
        return std::abs(key.x - here.x) > span || std::abs(key.z - here.z) > span ||
               mapDistance(pass.view.pose, key) > kept;
    });
    for (std::int64_t z = here.z - span; z <= here.z + span; ++z) {
        for (std::int64_t x = here.x - span; x <= here.x + span; ++x) {
            const StackKey key{x, z, rootLevel_};
            if (mapDistance(pass.view.pose, key) <= wanted) roots_[key].stack.key = key;
        }
    }
}

/// Returns whether every root within the view has something to draw.
bool LodTree::obtainRoots(TreePass& pass) {
    constexpr double kRootUrgency = 1e30;
    bool hasAll = true;
    for (auto& [key, root] : roots_) {
        const double distance = mapDistance(pass.view.pose, key);
        const bool inView = distance <= pass.view.distance, isMissing = !root.stack.resident;
        // A root that is already loaded is seldom drawn itself, so updating it is not urgent.
        supply_.obtain(
            root.stack, pass,
            {.urgency = isMissing ? kRootUrgency / (1 + distance) : 0, .inSight = isMissing && inView, .isRoot = true});
        if (inView && !root.stack.resident) hasAll = false;
    }
    return hasAll;
}

/// Splits or merges a node that has its stack, and then each node below it.
void LodTree::refine(LodNode& node, TreePass& pass, const Sharpness& sharpness, const CaveSight& caves) {
    const StackKey key = node.stack.key;
    const double across = mapDistance(pass.view.pose, key);
    const double range = caves.rangeTo(node.stack, across);
    if (key.level == 0) {
        caves.updateCaves(node, range, supply_, pass);
    } else {
        const auto voxel = static_cast<double>(key.voxelSize());
        node.pixels = voxel * focalLength(pass.view) / std::max(range, voxel);
        const double lag = node.children ? pass.lag() : 1;
        const bool fineEnough = node.pixels <= sharpness.detail * lag && across * lag >= caves.fullDetail();
        const bool outOfView = across * lag > pass.view.distance;
        if (fineEnough || outOfView || !(sharpness.mayGrow || node.split)) {
            node.merge();
        } else {
            obtainChildren(node, pass);
        }
    }
    node.lowestDrawn = node.split ? INT64_MAX : node.shown().lowestOpen;
    if (!node.split) return;
    for (LodNode& child : *node.children) {
        refine(child, pass, sharpness, caves);
        node.lowestDrawn = std::min(node.lowestDrawn, child.lowestDrawn);
    }
}

/// Asks for a node's four children, and splits the node once all four have something to draw.
void LodTree::obtainChildren(LodNode& node, TreePass& pass) {
    const StackKey key = node.stack.key;
    if (!node.children) {
        node.children = std::make_unique<std::array<LodNode, 4>>();
        for (int i = 0; i < 4; ++i) (*node.children)[i].stack.key = key.child(i);
    }
    const auto isCurrent = [&](const LodNode& child) { return supply_.isCurrent(child.stack); };
    if (std::all_of(node.children->begin(), node.children->end(), isCurrent)) return;

    // The four children are equally urgent, since none is of any use without the others.
    const bool inSight = mayBeInPicture(pass.view, key, node.stack.lowestOpen, node.stack.highestFace);
    const Need shared = Need::of(pass, key, node.pixels, inSight);
    int ready = 0;
    for (LodNode& child : *node.children) {
        // After a wide stroke, a coarse child that turns out to have changed is drawn in place of its own children, as
        // a preview. Any other child that is split is hidden by its children, so it can wait.
        const bool isPreview = supply_.needsPreview() && node.pixels > kPreviewDetail && child.pixels <= kPreviewDetail;
        const bool isHidden = child.split && !isPreview;
        const bool hasChanged = supply_.obtain(child.stack, pass, isHidden ? Need::least(pass, key) : shared);
        if (isPreview && hasChanged) child.merge();
        ready += child.stack.resident ? 1 : 0;
    }
    node.split = ready == 4;
}

}  // namespace yonder
