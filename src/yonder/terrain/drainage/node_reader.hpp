#pragma once

#include "yonder/terrain/drainage/cell_set.hpp"
#include "yonder/terrain/drainage/network.hpp"

namespace yonder {

/// How close together the nodes are that will be read. It affects only the speed.
enum class Reading {
    Dense,   ///< Whole tiles are made, and cached.
    Sparse,  ///< Past kReachDepth, each depth makes only the few nodes that the wanted one depends on.
};

/// Reads a network's nodes for one thread. It holds on to the tiles that it has just read.
class NodeReader {
public:
    /// Unless `read` is null, the reader notes in it the cells that `find` and `reachesOf` are asked for.
    explicit NodeReader(const Network& network, Reading reading = Reading::Dense, CellsRead* read = nullptr)
        : network_(network),
          read_(read),
          firstSparseDepth_(reading == Reading::Sparse ? kReachDepth + 1 : kFinestDepth + 1) {}

    /// The node at `key`, valid until the next call. Its neighbours, and the far corner of its cell, are
    /// NodeTile::stride away.
    [[nodiscard]] const Node* find(NodeKey key) {
        const int u = NodeTile::within(key.u), v = NodeTile::within(key.v);
        if (read_ != nullptr) read_->nodes.add(key);
        if (key.depth < firstSparseDepth_) return &share(key)->nodes.at(u, v);
        return &open(NodeTile::cornerOf(key), NodeWindow{u, v, u, v}.grown(1)).at(u, v);
    }

    /// The tile at `corner`, valid until the next call. Only the nodes in `window` may be read.
    [[nodiscard]] const NodeTile& open(NodeKey corner, NodeWindow window);

    /// The reaches of the tile that holds a cell, of kReachDepth or less. They are valid until the next call of this.
    [[nodiscard]] const TileReaches& reachesOf(NodeKey cell) {
        if (read_ != nullptr) read_->reaches.add(cell);
        if (NodeTile::cornerOf(cell) != reachesCorner_) reaches_ = share(reachesCorner_ = NodeTile::cornerOf(cell));
        return reaches_->reaches;
    }

    [[nodiscard]] const Network& network() const { return network_; }

private:
    struct Held {
        std::int64_t u = 0, v = 0;
        std::shared_ptr<const NetworkTile> tile;
    };

    /// The last tile of one depth that was read sparsely.
    struct Part {
        struct Free {
            void operator()(NodeTile* tile) const { std::allocator<NodeTile>().deallocate(tile, 1); }
        };

        NodeKey corner{0, 0, -1};
        NodeWindow window;
        std::shared_ptr<const NetworkTile> whole;
        /// Only the nodes in the window are set. Clearing the rest would take longer than making those.
        std::unique_ptr<NodeTile, Free> own;
    };

    /// The tile that holds a node's cell. It is valid until the next call for the same depth.
    [[nodiscard]] const std::shared_ptr<const NetworkTile>& share(NodeKey key) {
        const NodeKey corner = NodeTile::cornerOf(key);
        Held& held = held_[key.depth][(key.v >> NodeTile::kShift & 3) * 4 + (key.u >> NodeTile::kShift & 3)];
        if (!held.tile || held.u != corner.u || held.v != corner.v) hold(corner, held);
        return held.tile;
    }

    void hold(NodeKey corner, Held& held) const;

    const Network& network_;
    CellsRead* read_;
    int firstSparseDepth_;
    NodeKey reachesCorner_{0, 0, -1};
    std::shared_ptr<const NetworkTile> reaches_;
    std::array<std::array<Held, 16>, kFinestDepth + 1> held_;
    std::array<Part, kFinestDepth - kReachDepth> parts_;
};

}  // namespace yonder
