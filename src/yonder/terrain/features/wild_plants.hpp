#pragma once

#include "yonder/terrain/features/feature_source.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"

namespace yonder {

/// Up to this level each tree is drawn, and in the same place. Past it they are a canopy of the same density.
/// Worlds with forests have their own rule.
inline constexpr int kLastLevelWithTrees = 2;

inline constexpr FeatureKind kTreeKind{.name = kTreeKindName, .isLandmark = false, .isTree = true};

/// The places where a grid of samples is higher than all eight neighbours. The outermost samples serve only as
/// neighbours.
std::vector<std::array<int, 2>> localMaxima(std::span<const float> samples, int width);

/// How many peaks the tree noise has to a square block, on average.
float treePeakDensity(const Landscape& land);

/// Trees, bushes, cacti and boulders, and the canopy that replaces them at a distance. They stand on the peaks of the
/// tree noise, or in a world with forests as forest.hpp says. flora.hpp chooses their species. None grows in an old
/// village. They are listed from north to south, so neighbouring chunks agree on which one gets a voxel.
class WildPlants final : public FeatureSource {
public:
    explicit WildPlants(const FeatureInputs& inputs) : peakDensity_(inputs.treePeakDensity) {}

    [[nodiscard]] FeatureKind kind() const override { return kTreeKind; }
    void place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const override;
    [[nodiscard]] int tileSide() const override { return 256; }
    [[nodiscard]] bool readsOnlyTheLand() const override { return true; }
    void surveyColumns(const Landscape& land, Survey& survey) const override;
    void drawColumns(const ChunkCanvas& canvas) const override;

    /// This uses the density of the woods, so no tree needs to be placed.
    void markTreeCover(const Landscape& land, const Grid<2>& grid, std::span<float> cover) const override;

private:
    float peakDensity_;
};

}  // namespace yonder
