#pragma once

#include "yonder/terrain/features/dwelling.hpp"

namespace yonder {

/// The houses and paths of the old villages, in worlds without `settlements`. Released worlds have them, so this is
/// frozen.
class OldHouses final : public FeatureSource {
public:
    explicit OldHouses(const FeatureInputs& /*inputs*/) {}

    [[nodiscard]] FeatureKind kind() const override { return kHouseKind; }
    void place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const override;
    [[nodiscard]] int tileSide() const override { return 2048; }
    [[nodiscard]] bool readsOnlyTheLand() const override { return true; }
    void markGround(const Landscape& land, const Grid<2>& grid, int level, std::span<Column> columns) const override;

    /// WildPlants already keeps clear of villages.
    void markTreeCover(const Landscape& /*land*/, const Grid<2>& /*grid*/, std::span<float> /*cover*/) const override {}
};

/// The old villages that reach into an area, if that level of detail shows them.
std::vector<Village> villagesShownIn(const Landscape& land, const Area& area, int level);

}  // namespace yonder
