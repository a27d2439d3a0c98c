#include "yonder/terrain/features/orchards.hpp"

namespace yonder {

void Orchards::place(const Landscape& land, const Area& area, int level, std::vector<PlacedFeature>& features) const {
    constexpr int kLastLevel = 2, kCrown = 4;
    if (land.country() == nullptr || level > kLastLevel || land.settings().trees.density == 0) return;
    const Area reach = withTwoVoxelsMore(area, level).grown(kCrown);
    std::vector<ColumnPos> roots;
    for (const auto& farmland : land.country()->parishes().farmlandIn(reach)) farmland->addOrchardTrees(reach, roots);

    const std::vector<Column> columns = land.columns(roots);
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const Column& column = columns[i];
        if (column.works.use != LandUse::Orchard || column.cleared || !column.isFirm() || column.hasIsland()) continue;
        const auto [x, z] = roots[i];
        features.push_back(
            plantShape(Species::FruitTree, worldHash<2>(0, {x, z})).placedAt({x, column.groundVoxel(0), z}));
    }
}

}  // namespace yonder
