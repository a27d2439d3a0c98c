#include "yonder/terrain/landscape/landscape.hpp"

#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {

Landscape::Landscape(WorldSettings settings, TerrainBudget budget, const Landscape* earlier)
    : Landscape(Topography(std::move(settings), budget, earlier != nullptr ? &earlier->topography() : nullptr),
                earlier) {}

Landscape::Parts::Parts(const Topography& land, const Landscape* earlier)
    : meanHeight(std::make_shared<MeanHeight>(land)) {
    if (!hasCountry(land.settings())) {
        villages = std::make_shared<OldVillages>(land.cacheBudget(), nullptr);
        return;
    }
    const country::Country* before = earlier != nullptr ? earlier->country() : nullptr;
    const auto parishes = std::make_shared<country::Parishes>(land, before != nullptr ? &before->parishes() : nullptr);
    villages = std::make_shared<OldVillages>(land.cacheBudget(), std::make_shared<country::Plans>(parishes));
    country = std::make_shared<country::Country>(land, parishes, villages, before);
}

Column Landscape::columnUnder(BlockPos block) const {
    constexpr float kOverParishes = 42;  // The greatest height of a parish's bridges over the ground.
    const Column bare = wild().column(block.column());
    if (country() == nullptr) return bare;
    const float overAllWorks = country()->hasDrawnRoads() ? Column::kHighestWorks : kOverParishes;
    return static_cast<float>(block.y) > bare.ground.height + overAllWorks ? bare : column(block.column());
}

}  // namespace yonder
