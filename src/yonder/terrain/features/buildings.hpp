#pragma once

#include "yonder/terrain/features/dwelling.hpp"

namespace yonder::country {

/// What the country builds above the ground: its houses, barns and towers, and column by column its bridges, tunnels
/// and hedges. It is drawn after the plants, and cuts back those that hang over a road.
class Buildings final : public FeatureSource {
public:
    explicit Buildings(const FeatureInputs& /*inputs*/) {}

    [[nodiscard]] FeatureKind kind() const override { return kHouseKind; }
    void place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const override;
    [[nodiscard]] int tileSide() const override { return 2048; }
    void surveyColumns(const Landscape& land, Survey& survey) const override;
    void drawColumns(const ChunkCanvas& canvas) const override;

    /// The columns under a building already have no trees.
    void markTreeCover(const Landscape& /*land*/, const Grid<2>& /*grid*/, std::span<float> /*cover*/) const override {}
};

}  // namespace yonder::country
