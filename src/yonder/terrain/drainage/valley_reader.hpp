#pragma once

#include <optional>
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
    /// One river, seen from a place. Only the first two are set beyond its banks.
    struct Beside {
        float distance, halfWidth;
        float height = 0, gradient = 0;
        float lowest = 0;  ///< The level at the end of its reach.
        std::array<float, 2> flow{};

        [[nodiscard]] float shore() const { return distance - halfWidth; }
    };

    /// `estuary` is how many times wider rivers are here, for being near the sea.
    [[nodiscard]] Beside beside(const Reach& reach, Reach::Offset offset, ColumnPos place, Spot spot, float estuary);
    void shapeBanks(const Beside& river, Valley& valley) const;
    void readGround(Spot spot, Valley& valley);
    void readRivers(ColumnPos place, Spot spot, Valley& valley);
    void gatherReaches(NodeKey cell, bool upperHalf);

    NodeReader nodes_;
    const Bending& bending_;
    int level_, depth_, reachDepth_;
    float flood_;
    float bankReach_;  ///< How far from its edge a river shapes the ground.

    /// The reaches that touch a corner of the last triangle read. No other comes within 0.86 of its side.
    std::vector<Reach> reaches_;
    NodeKey cell_{0, 0, -1};
    bool upperHalf_ = false;
};

}  // namespace yonder
