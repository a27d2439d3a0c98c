#pragma once

#include <span>

#include "yonder/terrain/drainage/erosion.hpp"

namespace yonder {

/// Lets a guide change each node, before and after the rule that makes it.
class HalvingHooks {
public:
    /// The nodes that the rule reads. For a new node, the ends of its edge come first.
    using Neighbours = std::span<const Node* const>;

    virtual ~HalvingHooks() = default;

    /// Called before the rule. `u` and `v` are counted from the tile's corner.
    virtual void begin(int u, int v, Neighbours around, Node& node) const = 0;

    virtual void finishStream(const Node& upper, const Node& lower, Node& node) const = 0;
    /// `headings` lead to the nodes of `around` that the ridge touches.
    virtual void finishRidge(Neighbours around, std::span<const Heading> headings, std::uint64_t dice,
                             Node& node) const = 0;
    virtual void finishKept(Node& node) const = 0;
};

/// The heading of the edge, of the depth before, that a new node halves.
constexpr Heading edgeThrough(int u, int v) {
    return (v & 1) == 0 ? 0 : (u & 1) == 0 ? 1 : 2;
}

/// The node of `parent` that is at even `u` and `v` from `corner`.
inline const Node& oldNode(const NodeTile& parent, NodeKey corner, int u, int v) {
    return parent.at((static_cast<int>(corner.u & NodeTile::kCells) + u) >> 1,
                     (static_cast<int>(corner.v & NodeTile::kCells) + v) >> 1);
}

/// Makes a window of the tile at `corner` from `parent`, which is the tile of the depth before that holds it. It reads
/// only the nodes that `inParentOf` gives, and writes only the window.
///
/// Each edge gains a midpoint. On an edge that drains, the midpoint joins the stream. On any other it becomes a ridge,
/// and drains to a neighbour, so that at the next depth it is the head of a tributary. No river's level ever changes.
void halve(const Erosion& erosion, std::uint64_t seed, const NodeTile& parent, NodeKey corner, NodeWindow window,
           const HalvingHooks* hooks, NodeTile& tile);

}  // namespace yonder
