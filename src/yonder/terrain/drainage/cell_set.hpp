#pragma once

#include <vector>

#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

/// Some cells of the lattice, at any depths, in a few tiles.
class CellSet {
public:
    struct Tile {
        NodeKey corner;
        std::array<std::uint32_t, NodeTile::kCells> rows{};  ///< A bit for each cell along U.
    };

    void add(NodeKey cell) {
        const NodeKey corner = NodeTile::cornerOf(cell);
        if (last_ >= tiles_.size() || tiles_[last_].corner != corner) seek(corner.u, corner.v, corner.depth);
        tiles_[last_].rows[NodeTile::within(cell.v)] |= 1U << NodeTile::within(cell.u);
    }

    void add(const CellSet& other) {
        for (const Tile& theirs : other.tiles_) {
            seek(theirs.corner.u, theirs.corner.v, theirs.corner.depth);
            Tile& ours = tiles_[last_];
            for (std::size_t v = 0; v < ours.rows.size(); ++v) ours.rows[v] |= theirs.rows[v];
        }
    }

    [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }

private:
    /// It takes the corner in pieces, or the caller would put each of its cells together in memory.
    void seek(std::int64_t u, std::int64_t v, int depth) {
        const NodeKey corner{u, v, depth};
        for (last_ = 0; last_ < tiles_.size(); ++last_) {
            if (tiles_[last_].corner == corner) return;
        }
        tiles_.push_back({corner});
    }

    std::vector<Tile> tiles_;
    std::size_t last_ = 0;
};

/// What has been read of a network.
struct CellsRead {
    CellSet nodes;    ///< The node at the low corner of each, and those beside it.
    CellSet reaches;  ///< Those that are listed for each.
};

}  // namespace yonder
