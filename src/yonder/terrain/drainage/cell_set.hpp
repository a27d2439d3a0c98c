#pragma once

#include <vector>

#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

/// A set of cells of the lattice, at any depths. It suits cells that lie in only a few tiles.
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
    /// Finds or adds the tile at a corner. The corner is passed as three values, or the caller would have to build a
    /// NodeKey in memory for each cell.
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

/// The parts of a network that some work has read.
struct CellsRead {
    CellSet nodes;    ///< For each cell, the node at its low corner and the nodes beside that were read.
    CellSet reaches;  ///< For each cell, the reaches that are listed for it were read.
};

}  // namespace yonder
