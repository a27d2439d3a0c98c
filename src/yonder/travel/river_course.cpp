#include "yonder/travel/river_course.hpp"

namespace yonder {
namespace {

/// The nearest node that drains anywhere. With few octaves, the finer depths have such nodes only on rivers.
NodeKey drainingNodeNear(NodeReader& nodes, Spot spot) {
    for (int depth = kReachDepth;; --depth) {
        const auto [u, v] = spot.withinCell(depth);
        const NodeKey cell = spot.cell(depth);
        const NodeKey nearest{cell.u + (u > 0.5F ? 1 : 0), cell.v + (v > 0.5F ? 1 : 0), depth};
        if (depth == 0 || nodes.find(nearest)->down != kNowhere) return nearest.at(kReachDepth);
    }
}

}  // namespace

std::vector<ColumnPos> riverCourse(const Landscape& land, ColumnPos from, float stride) {
    const RiverNetwork* rivers = land.rivers();
    if (rivers == nullptr) return {};
    NodeReader nodes(rivers->network());
    std::vector<ColumnPos> course;
    for (NodeKey key = drainingNodeNear(nodes, rivers->warp().spotOf(from));;) {
        const Node* node = nodes.find(key);
        if (node->down == kNowhere || node->surface() < rivers->flood()) {
            if (!course.empty()) course.push_back(rivers->placeOf(key));
            return course;
        }
        if (node->wet) {
            const Reach reach = rivers->reachFrom(nodes, key);
            for (int i = 0; static_cast<float>(i) * stride < reach.length(); ++i)
                course.push_back(rivers->placeOn(reach, static_cast<float>(i) * stride));
        }
        key = key.toward(node->down);
    }
}

}  // namespace yonder
