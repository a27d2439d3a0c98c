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
        tileAt(NodeTile::cornerOf(cell)).rows[NodeTile::within(cell.v)] |= 1U << NodeTile::within(cell.u);
    }

    void add(const CellSet& other) {
        for (const Tile& theirs : other.tiles_) {
            Tile& ours = tileAt(theirs.corner);
            for (std::size_t v = 0; v < ours.rows.size(); ++v) ours.rows[v] |= theirs.rows[v];
        }
    }

    [[nodiscard]] const std::vector<Tile>& tiles() const { return tiles_; }

private:
    Tile& tileAt(NodeKey corner) {
        if (last_ < tiles_.size() && tiles_[last_].corner == corner) return tiles_[last_];
        for (last_ = 0; last_ < tiles_.size(); ++last_) {
            if (tiles_[last_].corner == corner) return tiles_[last_];
        }
        return tiles_.emplace_back(Tile{corner});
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
