#pragma once

#include <span>
#include <vector>

#include "yonder/terrain/drainage/basins.hpp"

namespace yonder {

/// What a guide says of one node.
struct GuideSample {
    float shore, uplift;          ///< As in Node.
    std::uint8_t clearance;       ///< As in Node.
    std::uint8_t drawnClearance;  ///< The clearance from only the water that is drawn.
    bool isPainted;               ///< The uplift is drawn here.
    bool isNearDrawing;           ///< A drawing is so near that a local guide must guide this node.
};

/// A river that must run through certain nodes of kReachDepth, each beside the one before, in one direction or the
/// other.
struct DrawnRiver {
    std::vector<NodeKey> nodes;
    float gain;  ///< The square kilometres of catchment that the river gains at each node.
};

/// Says where a network's coast must be, in any detail, and how the land must rise. With no guide, only the trunk
/// rivers follow the coast.
class Guide {
public:
    struct Traits {
        float sea;      ///< The height of the coast.
        float deepest;  ///< How far below that the sea bed may go.

        /// If true, nodes are guided only where a drawing has had an effect, and the coast there starts from that of
        /// the undrawn world. A node's `shore` is then not a true distance, but is estimated from its height.
        bool isLocal;
    };

    /// Past kReachDepth, the guide's coast is read only for nodes within this many edges of it.
    static constexpr float kCoastalEdges = 4;

    virtual ~Guide() = default;

    [[nodiscard]] virtual Traits traits() const = 0;

    /// Samples the guide at nodes of one depth, which must be within 2^23 blocks of each other.
    [[nodiscard]] virtual std::vector<GuideSample> read(std::span<const NodeKey> nodes) const = 0;

    /// A digest of all the strokes that affect the tile at `corner`, apart from the courses of rivers.
    [[nodiscard]] virtual Digest drawnNear(NodeKey corner) const = 0;
    [[nodiscard]] bool isDrawnNear(NodeKey corner) const { return drawnNear(corner) != Digest(); }

    /// The crust under a square of trunk nodes, as a CrustSampler gives it.
    [[nodiscard]] virtual std::vector<Crust> crust(NodeKey first, int side) const = 0;

    /// Which nodes of a tile of trunks are guided.
    [[nodiscard]] virtual std::vector<bool> guidedTrunks(NodeKey corner, const NodeTile& tile,
                                                         std::span<const GuideSample> guideSamples) const = 0;

    [[nodiscard]] virtual std::vector<DrawnRiver> rivers() const = 0;
};

}  // namespace yonder
