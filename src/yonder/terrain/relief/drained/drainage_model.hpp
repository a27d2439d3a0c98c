#pragma once

#include "yonder/terrain/drainage/guided/tile_archive.hpp"
#include "yonder/terrain/relief/drained/land_guide.hpp"

namespace yonder {

/// A world's network, with all that it is made from. It needs nothing else of the world, so an edit that moves no node
/// goes on with the same one, and with the tiles that it remembers.
class DrainageModel {
public:
    /// `hash` is StageHashes::network. It returns `earlier`, or shares a part of it, if that is what it would make.

    [[nodiscard]] static std::shared_ptr<const DrainageModel> of(const WorldSettings& world, const Sketch& sketch,
                                                                 Digest hash, int basinMargin,
                                                                 const std::shared_ptr<CacheBudget>& budget,
                                                                 const std::shared_ptr<const DrainageModel>& earlier);

    /// With `undrawn`, it has a guide, which is laid over that.
    DrainageModel(const WorldSettings& world, Digest identity, int basinMargin,
                  const std::shared_ptr<CacheBudget>& budget, std::shared_ptr<const DrainageModel> undrawn = nullptr);
    DrainageModel(const DrainageModel&) = delete;
    DrainageModel& operator=(const DrainageModel&) = delete;

    /// The same for two only if all their nodes are.
    [[nodiscard]] Digest identity() const { return identity_; }

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const LatticeWarp& bending() const { return bending_; }
    [[nodiscard]] bool isGuided() const { return guide_.has_value(); }

    /// Of all that is drawn and may have a say in the finer nodes that are made from a window of kReachDepth.
    [[nodiscard]] Digest digestOfGuidance(NodeKey corner, const NodeTile& tile, NodeWindow window) const;

private:
    WorldSettings world_;
    Digest identity_;
    std::shared_ptr<const DrainageModel> undrawn_;
    Sketch sketch_;
    CrustNoise crust_;
    LatticeWarp bending_;
    TileArchive archive_;  ///< For those that are laid over it.
    std::optional<LandGuide> guide_;
    Network network_;
};

}  // namespace yonder
