#pragma once

#include "yonder/terrain/features/wild_plants.hpp"

namespace yonder {

/// The rows of fruit trees in the country's fields.
class Orchards final : public FeatureSource {
public:
    explicit Orchards(const FeatureInputs& /*inputs*/) {}

    [[nodiscard]] FeatureKind kind() const override { return kTreeKind; }
    void place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const override;
    [[nodiscard]] bool readsOnlyTheLand() const override { return true; }

    /// Orchards are in the mask of fields, and not in that of trees.
    void markTreeCover(const Landscape& /*land*/, const Grid<2>& /*grid*/, std::span<float> /*cover*/) const override {}
};

}  // namespace yonder
