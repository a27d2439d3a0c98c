#pragma once

#include <span>
#include <vector>

#include "yonder/terrain/drainage/basins.hpp"

namespace yonder {

/// What a guide says of one node.
struct GuideSample {
    float shore, uplift;          ///< As in Node,
    std::uint8_t clearance;       ///< as this is.
    std::uint8_t drawnClearance;  ///< The same, from only the water that is drawn.
    bool isPainted;               ///< The uplift is drawn here.
    bool isNearDrawing;           ///< So near that a local guide must take it over.
};

/// A river that must run through certain nodes of kReachDepth, each beside the one before, in one direction or the
/// other.
struct DrawnRiver {
    std::vector<NodeKey> nodes;
    float gain;  ///< The square kilometres that it gains at each.
};

/// Says where a network's coast must be, however fine, and how the land must rise. Without one, only the trunks know.
class Guide {
public:
    struct Traits {
        float sea;      ///< The height of the coast.
        float deepest;  ///< How far below that the sea bed may go.

        /// Nodes are guided only where a drawing has had an effect, and the coast there is that of the undrawn world.
        /// Its `shore` is then no true distance, but goes with the height.
        bool isLocal;
    };

    /// Past kReachDepth, the coast is read only within so many edges of it.
    static constexpr float kCoastalEdges = 4;

    virtual ~Guide() = default;

    [[nodiscard]] virtual Traits traits() const = 0;

    /// Of nodes of one depth, within 2^23 blocks of each other.
    [[nodiscard]] virtual std::vector<GuideSample> read(std::span<const NodeKey> nodes) const = 0;

    /// Of all that is drawn and has a say in the tile at `corner`, but for the courses of rivers.
    [[nodiscard]] virtual Digest drawnNear(NodeKey corner) const = 0;
    [[nodiscard]] bool isDrawnNear(NodeKey corner) const { return drawnNear(corner) != Digest(); }

    /// As a CrustSampler.
    [[nodiscard]] virtual std::vector<Crust> crust(NodeKey first, int side) const = 0;

    /// Which nodes of a tile of trunks are guided.
    [[nodiscard]] virtual std::vector<bool> guidedTrunks(NodeKey corner, const NodeTile& tile,
                                                         std::span<const GuideSample> bearings) const = 0;

    [[nodiscard]] virtual std::vector<DrawnRiver> rivers() const = 0;
};

}  // namespace yonder
