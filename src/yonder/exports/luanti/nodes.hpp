#pragma once

#include <vector>

#include "yonder/terrain/world/region.hpp"

namespace yonder::luanti {

/// A place in Luanti's world, whose Z runs north: the other way to ours.
struct NodePos {
    int x, y, z;

    bool operator==(const NodePos&) const = default;
};

/// A box of nodes, from `min` up to but not including `end`.
struct NodeBox {
    NodePos min, end;

    [[nodiscard]] NodePos size() const { return {end.x - min.x, end.y - min.y, end.z - min.z}; }
    [[nodiscard]] bool isEmpty() const { return min.x >= end.x || min.y >= end.y || min.z >= end.z; }
    [[nodiscard]] NodeBox grownBy(int margin) const;
    [[nodiscard]] NodeBox within(const NodeBox& other) const;

    /// Where a node lies in an array of them all, indexed [y][z][x].
    [[nodiscard]] std::size_t index(NodePos node) const {
        return (static_cast<std::size_t>(node.y - min.y) * size().z + (node.z - min.z)) * size().x + (node.x - min.x);
    }
    [[nodiscard]] std::size_t volume() const { return static_cast<std::size_t>(size().x) * size().y * size().z; }
};

/// Where a region goes in Luanti's world: at its own height, and centred on X = Z = 0.
NodeBox placeOf(const Region& region);

/// The part of Luanti's world in `box`. Outside the region there is air, except for a floor of stone under it, and
/// glass wherever its water would pour out.
std::vector<Block> readNodes(const Terrain& terrain, const Region& region, const NodeBox& box);

}  // namespace yonder::luanti
