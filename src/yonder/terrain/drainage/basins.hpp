#pragma once

#include <functional>
#include <span>
#include <vector>

#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

/// What the slow noises say of a place.
struct Crust {
    float base;                             ///< Below 0, it is sea.
    float uplift;                           ///< As in Node,
    std::uint8_t clearance = Node::kClear;  ///< as this is.
};

/// Gives the crust under a square of nodes of depth 0, in rows along U.
using CrustSampler = std::function<std::vector<Crust>(NodeKey first, int side)>;

/// Which way each node of depth 0 drains, in a window around one tile.
///
/// Every node drains by the cheapest path to an outlet, so there is no loop and no pit. The outlets are the sea, and
/// one node in every large cell, which starts with a handicap and so wins only far inland.
struct Basins {
    struct Entry {
        Crust crust{};
        std::uint64_t dice = 0;
        std::int32_t outlet = 0;  ///< An index of `entries`.
        Heading down = kNowhere;
    };

    NodeKey first;
    int side = 0;
    std::vector<Entry> entries;  ///< Rows along U.

    /// Indices of every node in a basin that the tile touches, each after the one that it drains to.
    std::vector<std::int32_t> upstream;

    [[nodiscard]] int stride(Heading heading) const { return kStepV[heading] * side + kStepU[heading]; }
    [[nodiscard]] int indexOf(NodeKey node) const {
        return static_cast<int>((node.v - first.v) * side + node.u - first.u);
    }
};

/// Starts `margin` nodes around the tile at `corner`, and widens until nothing outside could change the basins that the
/// tile touches. So they do not depend on `margin`.
Basins findBasins(std::uint64_t seed, const CrustSampler& sampleCrust, NodeKey corner, int margin);

}  // namespace yonder
