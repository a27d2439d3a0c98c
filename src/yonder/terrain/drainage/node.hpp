#pragma once

#include <algorithm>

#include "yonder/base/shaping.hpp"
#include "yonder/terrain/digest.hpp"
#include "yonder/terrain/drainage/lattice.hpp"

namespace yonder {

/// A node of the lattice, and the edge by which it drains. Heights are in blocks.
///
/// Rivers cut V-shaped valleys in the rock, and then fill the bottom with a flat floor. The ground is the higher of the
/// two, so spurs dive into the floor as real ones do.
struct Node {
    static constexpr float kNoLake = -1e4F;
    static constexpr float kUnguided = 1e9F;
    static constexpr std::uint8_t kClear = 255;
    static constexpr float kClearanceStep = 16;

    float rock = 0;
    /// The floor of the valley that the node drains to. On a wet node, it is the river's level.
    float floor = 0;
    float lake = kNoLake;  ///< The level of the lake that the node lies in or beside.
    float tilt = 0;        ///< How steeply the floor rises away from its river.

    /// The square root of the area, in square kilometres, that drains through the upper and the lower end of its edge.
    float size = 0, sizeBelow = 0;

    float uplift = 0;  ///< Near 0 on plains, and 1 in high mountains.
    float gorge = 0;   ///< 0 where valleys are broad, and 1 where they are slots.
    float hollow = 0;  ///< From -1 on a crest to 1 in a gully.
    float above = 0;   ///< How steeply the ground rises above the node.

    float shore = kUnguided;  ///< How far inland a Guide puts the node. It is negative at sea.

    std::uint16_t basin = 0;  ///< A hash of the mouth that it drains to.
    Heading down = kNowhere;
    bool wet = false;     ///< Its edge carries water, and so does every edge below.
    bool falls = false;   ///< Its edge makes most of its drop in one place.
    bool isPeak = false;  ///< It stood above all its neighbours at the depth before.
    /// The distance from a Guide's sea and rivers, in steps of kClearanceStep.
    std::uint8_t clearance = kClear;

    [[nodiscard]] bool isGuided() const { return shore != kUnguided; }

    /// Whether a lake that extends `reach` blocks from the node would stay clear of what a Guide may carve.
    [[nodiscard]] bool hasRoomForLake(float reach) const {
        constexpr float kCarved = 1900;
        return static_cast<float>(clearance) * kClearanceStep >= kCarved + reach;
    }

    [[nodiscard]] float ground() const { return std::max(rock, floor); }
    [[nodiscard]] bool isInLake() const { return ground() < lake; }

    /// The height of the ground, or of a lake over it. It never rises downstream along wet edges.
    [[nodiscard]] float surface() const { return std::max(ground(), lake); }

    /// A hash of every member but `shore` and `clearance`, which serve only for guidance. Millions of these are taken,
    /// so it is just a sum of products.
    [[nodiscard]] std::uint64_t shapeHash() const {
        static_assert(sizeof(Node) == 52, "a new member belongs here");
        const auto product = [](float a, float b, std::uint32_t key) {
            return std::uint64_t{bitsOf(a) + key * detail::kAxisMultiplier1} *
                   (bitsOf(b) + key * detail::kAxisMultiplier2);
        };
        const std::uint64_t flags = down << 3 | (wet ? 4 : 0) | (falls ? 2 : 0) | (isPeak ? 1 : 0);
        return product(rock, floor, 1) + product(lake, tilt, 2) + product(size, sizeBelow, 3) +
               product(uplift, gorge, 4) + product(hollow, above, 5) + (flags << 16 | basin);
    }
};

inline bool startsAReach(const Node& node) {
    return node.wet && node.down != kNowhere;
}

/// A square of one depth's cells, with an extra ring of nodes. That ring is all that the next depth needs from outside.
struct NodeTile {
    static constexpr int kShift = 5;
    static constexpr int kCells = 1 << kShift;
    static constexpr int kSide = kCells + 3;

    /// The first node of the tile that holds a node's cell.
    [[nodiscard]] static constexpr NodeKey cornerOf(NodeKey node) {
        return {node.u & -std::int64_t{kCells}, node.v & -std::int64_t{kCells}, node.depth};
    }

    /// The corner of the tile, of the depth before, that a tile is made from.
    [[nodiscard]] static constexpr NodeKey parentOf(NodeKey corner) {
        return cornerOf({corner.u >> 1, corner.v >> 1, corner.depth - 1});
    }

    /// A node's coordinate, counted from the corner of its tile.
    [[nodiscard]] static constexpr int within(std::int64_t coordinate) {
        return static_cast<int>(coordinate & (kCells - 1));
    }

    /// The offset in `nodes` from a node to its neighbour.
    [[nodiscard]] static constexpr int stride(Heading heading) { return kStepV[heading] * kSide + kStepU[heading]; }

    /// `u` and `v` run from -1 to kCells + 1.
    [[nodiscard]] Node& at(int u, int v) { return nodes[(v + 1) * kSide + u + 1]; }
    [[nodiscard]] const Node& at(int u, int v) const { return nodes[(v + 1) * kSide + u + 1]; }

    std::array<Node, kSide * kSide> nodes;
};

/// A rectangle of a tile's nodes, counted from its corner, with both ends included. The default is the whole tile.
struct NodeWindow {
    int firstU = -1, firstV = -1, lastU = NodeTile::kCells + 1, lastV = NodeTile::kCells + 1;

    [[nodiscard]] constexpr int width() const { return lastU - firstU + 1; }
    [[nodiscard]] constexpr int size() const { return width() * (lastV - firstV + 1); }
    [[nodiscard]] constexpr int indexOf(int u, int v) const { return (v - firstV) * width() + u - firstU; }

    [[nodiscard]] constexpr NodeWindow grown(int by) const {
        return {firstU - by, firstV - by, lastU + by, lastV + by};
    }

    [[nodiscard]] constexpr bool contains(int u, int v) const {
        return u >= firstU && u <= lastU && v >= firstV && v <= lastV;
    }
    [[nodiscard]] constexpr bool contains(const NodeWindow& other) const {
        return contains(other.firstU, other.firstV) && contains(other.lastU, other.lastV);
    }

    /// The nodes that these are made from, in the parent of the tile at `corner`.
    [[nodiscard]] constexpr NodeWindow inParentOf(NodeKey corner) const {
        const auto u = static_cast<int>(corner.u & NodeTile::kCells), v = static_cast<int>(corner.v & NodeTile::kCells);
        return {(u + firstU - 1) >> 1, (v + firstV - 1) >> 1, (u + lastU + 2) >> 1, (v + lastV + 2) >> 1};
    }

    /// Calls `visit(u, v)` for each node, in rows along U.
    template <class Visit>
    void each(Visit visit) const {
        for (int v = firstV; v <= lastV; ++v) {
            for (int u = firstU; u <= lastU; ++u) visit(u, v);
        }
    }

    /// A digest of every member of a tile's nodes in this window.
    [[nodiscard]] Digest digestIn(const NodeTile& tile) const {
        Digest digest;
        each([&](int u, int v) {
            const Node& node = tile.at(u, v);
            digest.add(node.shapeHash(), std::uint64_t{bitsOf(node.shore)} << 8 | node.clearance);
        });
        return digest;
    }
};

}  // namespace yonder
