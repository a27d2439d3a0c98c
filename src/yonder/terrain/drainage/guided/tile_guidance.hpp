#pragma once

#include <optional>

#include "yonder/terrain/drainage/guided/shoreline.hpp"
#include "yonder/terrain/drainage/halving.hpp"

namespace yonder {

/// Makes one tile's halving follow a guide. Down to kReachDepth that gives rough land, which is all above the sea and
/// is carved afterwards. At finer depths it puts each node on the side of the coast that the guide says.
class TileGuidance final : public HalvingHooks {
public:
    TileGuidance(const Guide& guide, const Shoreline& shoreline, const NodeTile& parent, NodeKey corner,
                 NodeWindow window);

    /// False if guidance would change nothing in the window.
    [[nodiscard]] static bool isNeeded(const Guide& guide, const NodeTile& parent, NodeKey corner, NodeWindow window);

    void begin(int u, int v, Neighbours around, Node& node) const override;
    void finishStream(const Node& upper, const Node& lower, Node& node) const override;
    void finishRidge(Neighbours around, std::span<const Heading> headings, std::uint64_t dice,
                     Node& node) const override;
    void finishKept(Node& node) const override;

private:
    [[nodiscard]] bool isNearCoast(const Node& a, const Node& b) const;

    const Shoreline& shoreline_;
    NodeWindow wide_;  ///< The window, with the extra ring of streams that halving makes.
    float spacing_;
    bool isRough_, readsPaint_;
    std::vector<std::optional<GuideSample>> guideSamples_;  ///< The guide's sample for each node that may need one.
};

}  // namespace yonder
