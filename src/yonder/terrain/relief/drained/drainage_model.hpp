#pragma once

#include "yonder/terrain/drainage/guided/tile_archive.hpp"
#include "yonder/terrain/relief/drained/land_guide.hpp"

namespace yonder {

/// A world's river network, with everything that it is made from. It needs nothing else of the world, so after an edit
/// that moves no node the new world keeps the same model, and its cached tiles.
class DrainageModel {
public:
    /// The model for `world`. `hash` is StageHashes::network. If `earlier`, or a part of it, is the same as what would
    /// be made, it is reused.

    [[nodiscard]] static std::shared_ptr<const DrainageModel> of(const WorldSettings& world, const Sketch& sketch,
                                                                 Digest hash, int basinMargin,
                                                                 const std::shared_ptr<CacheBudget>& budget,
                                                                 const std::shared_ptr<const DrainageModel>& earlier);

    /// `undrawn` is the model of the same world without its drawing. If it is given, this model has a guide on top of
    /// it.
    DrainageModel(const WorldSettings& world, Digest identity, int basinMargin,
                  const std::shared_ptr<CacheBudget>& budget, std::shared_ptr<const DrainageModel> undrawn = nullptr);
    DrainageModel(const DrainageModel&) = delete;
    DrainageModel& operator=(const DrainageModel&) = delete;

    /// Two models have the same identity only if all their nodes are the same.
    [[nodiscard]] Digest identity() const { return identity_; }

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const LatticeWarp& warp() const { return warp_; }
    [[nodiscard]] bool isGuided() const { return guide_.has_value(); }

    /// A digest of all the strokes that may affect the finer nodes which are made from a window of kReachDepth.
    [[nodiscard]] Digest digestOfGuidance(NodeKey corner, const NodeTile& tile, NodeWindow window) const;

private:
    WorldSettings world_;
    Digest identity_;
    std::shared_ptr<const DrainageModel> undrawn_;
    Sketch sketch_;
    CrustNoise crust_;
    LatticeWarp warp_;
    TileArchive archive_;  ///< Shared by the guided models that are made on top of this one.
    std::optional<LandGuide> guide_;
    Network network_;
};

}  // namespace yonder
