#pragma once

#include <vector>

#include "yonder/terrain/drainage/bending.hpp"
#include "yonder/terrain/drainage/reach.hpp"
#include "yonder/terrain/drainage/valley.hpp"

namespace yonder {

/// Reads a network at places on the map.
class ValleyReader {
public:
    /// The sea stands `flood` blocks above the network's own.
    ValleyReader(const Network& network, const Bending& bending, int level, float flood);

    /// `spot` is that of `place`, at this level.
    [[nodiscard]] Valley read(ColumnPos place, Spot spot);

private:
    void readGround(Spot spot, Valley& valley);
    void readRivers(ColumnPos place, Spot spot, Valley& valley);
    void gatherReaches(NodeKey cell, bool upperHalf);

    NodeReader nodes_;
    const Bending& bending_;
    int level_, depth_, reachDepth_;
    float flood_;

    /// The reaches that touch a corner of the last triangle read. No other comes within 0.86 of its side.
    std::vector<Reach> reaches_;
    NodeKey cell_{0, 0, -1};
    bool upperHalf_ = false;
};

}  // namespace yonder
