#pragma once

#include <functional>
#include <span>
#include <vector>

#include "yonder/terrain/drainage/node.hpp"

namespace yonder {

/// The values of the low-frequency noises at one place, from which the trunk rivers are made.
struct Crust {
    float base;                             ///< The height of the continents. Below 0, the place is sea.
    float uplift;                           ///< As in Node.
    std::uint8_t clearance = Node::kClear;  ///< As in Node.
};

/// Gives the crust under a square of nodes of depth 0, in rows along U.
using CrustSampler = std::function<std::vector<Crust>(NodeKey first, int side)>;

/// Which way each node of depth 0 drains, in a window around one tile.
///
/// Every node drains by the cheapest path to an outlet, so there is no loop and no pit. The outlets are the sea, and
/// one node in every large cell. That node has an extra cost, and so it wins only far inland.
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

/// Finds the basins that the tile at `corner` touches. The search starts `margin` nodes around the tile, and widens
/// until nothing outside could change them. So the result does not depend on `margin`.
Basins findBasins(std::uint64_t seed, const CrustSampler& sampleCrust, NodeKey corner, int margin);

}  // namespace yonder
