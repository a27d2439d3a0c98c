// Lists the stacks of a LodTree that are drawn, and works out which seams each must close.
#include "yonder/stream/lod_tree.hpp"
#include "yonder/stream/sight.hpp"

namespace yonder {
namespace {

/// One way to cover the view with nodes.
struct TreeCut {
    using Neighbours = std::array<const LodNode*, 4>;  ///< One for each of kStackSides.

    const StreamView& view;
    /// A node is drawn whole if its voxels look no wider than `pixels`, or are no wider than `voxel` blocks.
    double pixels, voxel;
    std::vector<DrawnStack>& drawn;

    [[nodiscard]] bool splits(const LodNode& node) const {
        return node.split && node.pixels > pixels && static_cast<double>(node.stack.key.voxelSize()) > voxel;
    }

    /// Whether all of a node's parts on one side are within the view.
    [[nodiscard]] bool isDrawnAlong(const LodNode& node, std::size_t side) const {
        const double distance = mapDistance(view.pose, node.stack.key);
        if (distance > view.distance) return false;
        if (!splits(node) || distance + 2 * static_cast<double>(node.stack.key.edge()) <= view.distance) return true;
        for (std::size_t child = 0; child < 4; ++child) {
            const bool touches = (child >> side / 2 & 1) == side % 2;
            if (touches && !isDrawnAlong((*node.children)[child], side)) return false;
        }
        return true;
    }

    void addWhole(const LodNode& node, const Neighbours& neighbours) const {
        const StackSlot& shown = node.shown();
        DrawnStack stack{node.stack.key, shown.caves, shown.resident.get(), 0, 0, 0};
        for (std::size_t side = 0; side < 4; ++side) {
            const LodNode* other = neighbours[side];
            const auto bit = static_cast<std::uint8_t>(1 << side);
            if (other == nullptr || !isDrawnAlong(*other, side ^ 1)) stack.pluggedSides |= bit;
            if (other == nullptr) continue;
            const bool alike = other->shown().caves == shown.caves && other->shown().epoch == shown.epoch;
            if (other->stack.key.level == node.stack.key.level && !splits(*other) && alike) continue;
            stack.cappedSides |= bit;
            if (std::min(other->lowestDrawn, other->stack.lowestOpen) < shown.base) stack.footedSides |= bit;
        }
        drawn.push_back(stack);
    }

    /// Each neighbour is the node of the same level on that side, or else the coarser one that is drawn there.
    void add(const LodNode& node, const Neighbours& neighbours) const {
        if (mapDistance(view.pose, node.stack.key) > view.distance) return;
        if (!splits(node)) return addWhole(node, neighbours);
        const ColumnPos middle = node.stack.key.child(3).origin();
        const int nearest = (view.pose.block.x >= middle.x ? 1 : 0) | (view.pose.block.z >= middle.z ? 2 : 0);
        for (int order = 0; order < 4; ++order) {
            const int child = nearest ^ order;
            Neighbours beside{};
            for (int side = 0; side < 4; ++side) {
                const int axisBit = 1 << (side / 2);
                const bool inward = ((child & axisBit) != 0) != (side % 2 == 1);
                const LodNode* holder = inward ? &node : neighbours[side];
                beside[side] = holder != nullptr && splits(*holder) ? &(*holder->children)[child ^ axisBit] : holder;
            }
            add((*node.children)[child], beside);
        }
    }
};

}  // namespace

void LodTree::collect(const StreamView& view, double detail, Coarseness coarseness,
                      std::vector<DrawnStack>& drawn) const {
    const auto rootAt = [&](std::int64_t x, std::int64_t z) -> const LodNode* {
        const auto found = roots_.find({x, z, rootLevel_});
        return found != roots_.end() && found->second.stack.resident ? &found->second : nullptr;
    };
    const TreeCut cut{view, detail * coarseness.factor, detail * coarseness.nearest / focalLength(view), drawn};
    std::multimap<double, StackKey> nearestFirst;
    for (const auto& [key, root] : roots_) {
        if (root.stack.resident) nearestFirst.emplace(mapDistance(view.pose, key), key);
    }
    for (const auto& [distance, key] : nearestFirst) {
        cut.add(*rootAt(key.x, key.z), {rootAt(key.x - 1, key.z), rootAt(key.x + 1, key.z), rootAt(key.x, key.z - 1),
                                        rootAt(key.x, key.z + 1)});
    }
}

}  // namespace yonder
