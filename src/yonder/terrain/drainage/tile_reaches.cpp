#include "yonder/terrain/drainage/tile_reaches.hpp"

#include <numeric>

namespace yonder {

TileReaches::TileReaches(const Erosion& erosion, std::uint64_t seed, NodeKey corner, const NodeTile& tile) {
    constexpr int kCells = NodeTile::kCells;
    // The six triangles around a node: the low corner of each one's cell, and which half it is.
    constexpr std::array<std::array<int, 3>, kHeadings> kAround{
        {{0, 0, 0}, {-1, 0, 1}, {-1, 0, 0}, {-1, -1, 1}, {0, -1, 0}, {0, -1, 1}}};

    std::vector<std::array<std::uint16_t, 2>> touches;  // A triangle, and a reach.
    for (int v = -1; v <= kCells + 1; ++v) {
        for (int u = -1; u <= kCells + 1; ++u) {
            const Node& upper = tile.at(u, v);
            if (!startsAReach(upper)) continue;
            const Heading back = reversed(upper.down);
            const std::size_t before = touches.size();
            for (int i = 0; i < 2 * kHeadings; ++i) {
                // Triangle n lies between headings n and n + 1. The two along the edge are already listed for the upper
                // end.
                const int atLower = i / kHeadings, around = i % kHeadings;
                if (atLower == 1 && (around == back || around == turned(back, -1))) continue;
                const int cellU = u + atLower * kStepU[upper.down] + kAround[around][0];
                const int cellV = v + atLower * kStepV[upper.down] + kAround[around][1];
                if (std::min(cellU, cellV) < 0 || std::max(cellU, cellV) >= kCells) continue;
                touches.push_back({static_cast<std::uint16_t>((cellV * kCells + cellU) * 2 + kAround[around][2]),
                                   static_cast<std::uint16_t>(reaches_.size())});
            }
            if (touches.size() > before)
                reaches_.emplace_back(erosion, seed, NodeKey{corner.u + u, corner.v + v, corner.depth}, &upper);
        }
    }

    // A counting sort, which keeps each triangle's reaches in the order of their nodes, whichever tile it is in.
    starts_.resize(2 * kCells * kCells + 2);
    for (const auto [triangle, reach] : touches) ++starts_[triangle + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    members_.resize(touches.size());
    for (const auto [triangle, reach] : touches) members_[starts_[triangle + 1]++] = reach;
}

}  // namespace yonder
