#pragma once

#include "yonder/terrain/drainage/guided/guide.hpp"
#include "yonder/terrain/drainage/lattice_warp.hpp"
#include "yonder/terrain/drainage/node_reader.hpp"
#include "yonder/terrain/relief/drained/crust_noise.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder {

/// Guides a network by a world's sketch, laid over one of three things: the open sea, true coasts of noise, or else the
/// network that the world would have without a sketch.
class LandGuide final : public Guide {
public:
    /// All must outlive it.
    LandGuide(const WorldSettings& world, const Sketch& sketch, const CrustNoise& crust, const LatticeWarp& bending,
              const Network& undrawn);

    [[nodiscard]] static bool isNeeded(const WorldSettings& world, const Sketch& sketch);

    [[nodiscard]] Traits traits() const override { return traits_; }
    [[nodiscard]] std::vector<GuideSample> read(std::span<const NodeKey> nodes) const override;
    [[nodiscard]] Digest drawnNear(NodeKey corner) const override;
    [[nodiscard]] std::vector<Crust> crust(NodeKey first, int side) const override;
    [[nodiscard]] std::vector<bool> guidedTrunks(NodeKey corner, const NodeTile& tile,
                                                 std::span<const GuideSample> bearings) const override;
    [[nodiscard]] std::vector<DrawnRiver> rivers() const override;

private:
    /// The landform as far as noise can tell it, and the crust that goes with that.
    [[nodiscard]] std::vector<Landform> ownForms(std::span<const NodeKey> nodes, const MapPoints& sites,
                                                 std::vector<Crust>& crust) const;

    /// Turns the landform at each trunk node into that of the land which it stands for.
    void widenToTrunks(std::span<const NodeKey> trunks, std::span<const Landform> own, std::span<Landform> forms) const;

    const WorldSettings& world_;
    const Sketch& sketch_;
    const CrustNoise& crust_;
    const LatticeWarp& bending_;
    const Network& undrawn_;
    Traits traits_;
};

}  // namespace yonder
