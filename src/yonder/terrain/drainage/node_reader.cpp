#include "yonder/terrain/drainage/node_reader.hpp"

namespace yonder {

void NodeReader::hold(NodeKey corner, Held& held) const {
    held = {corner.u, corner.v, network_.tile(corner)};
}

const NodeTile& NodeReader::open(NodeKey corner, NodeWindow window) {
    if (corner.depth < firstSparseDepth_) return share(corner)->nodes;
    Part& part = parts_[corner.depth - kReachDepth - 1];
    if (part.corner != corner || !part.window.contains(window)) {
        part.corner = corner;
        part.whole = network_.tileIfPopular(corner);
        part.window = part.whole ? NodeWindow() : window;
        if (!part.whole) {
            if (!part.own) part.own.reset(std::allocator<NodeTile>().allocate(1));
            network_.refine(open(NodeTile::parentOf(corner), window.inParentOf(corner)), corner, window, *part.own);
        }
    }
    return part.whole ? part.whole->nodes : *part.own;
}

}  // namespace yonder
