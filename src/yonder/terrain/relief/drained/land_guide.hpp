#pragma once

#include "yonder/terrain/drainage/guided/guide.hpp"
#include "yonder/terrain/drainage/lattice_warp.hpp"
#include "yonder/terrain/drainage/node_reader.hpp"
#include "yonder/terrain/relief/drained/crust_noise.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder {

/// Makes a river network follow a world's sketch. The sketch is laid over one of three things: the open sea, the coasts
/// that the `coasts` layer makes, or the network that the world would have without a sketch.
class LandGuide final : public Guide {
public:
    /// All the arguments must outlive this object.
    LandGuide(const WorldSettings& world, const Sketch& sketch, const CrustNoise& crust, const LatticeWarp& warp,
              const Network& undrawn);

    [[nodiscard]] static bool isNeeded(const WorldSettings& world, const Sketch& sketch);

    [[nodiscard]] Traits traits() const override { return traits_; }
    [[nodiscard]] std::vector<GuideSample> read(std::span<const NodeKey> nodes) const override;
    [[nodiscard]] Digest drawnNear(NodeKey corner) const override;
    [[nodiscard]] std::vector<Crust> crust(NodeKey first, int side) const override;
    [[nodiscard]] std::vector<bool> guidedTrunks(NodeKey corner, const NodeTile& tile,
                                                 std::span<const GuideSample> guideSamples) const override;
    [[nodiscard]] std::vector<DrawnRiver> rivers() const override;

private:
    /// The landform at each node from noise alone, before any stroke. It also sets `crust` to match.
    [[nodiscard]] std::vector<Landform> ownForms(std::span<const NodeKey> nodes, const MapPoints& points,
                                                 std::vector<Crust>& crust) const;

    /// Replaces the landform at each trunk node with one that sums up the land around that node.
    void widenToTrunks(std::span<const NodeKey> trunks, std::span<const Landform> own, std::span<Landform> forms) const;

    const WorldSettings& world_;
    const Sketch& sketch_;
    const CrustNoise& crust_;
    const LatticeWarp& warp_;
    const Network& undrawn_;
    Traits traits_;
};

}  // namespace yonder
