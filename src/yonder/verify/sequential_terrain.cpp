#include "yonder/verify/sequential_terrain.hpp"

#include <atomic>

#include "yonder/terrain/biomes/biomes.hpp"
#include "yonder/terrain/features/flora.hpp"
#include "yonder/terrain/features/wild_plants.hpp"

namespace yonder {

SequentialTerrain::SequentialTerrain(WorldSettings settings, TerrainBudget budget, const Terrain* earlier)
    : Terrain(std::move(settings), budget, earlier),
      stageHashes_(land().topography().stageHashes()),
      random_(static_cast<std::uint32_t>(this->settings().seed)) {
    static std::atomic<std::uint64_t> made = 0;
    const std::uint64_t serial = ++made;
    for (Digest& blocks : stageHashes_.blocks) blocks.add(serial);
}

void SequentialTerrain::surveyFeatures(Survey& survey, ReadSet* reads) const {
    Terrain::surveyFeatures(survey, reads);
    const std::lock_guard lock(mutex_);
    roughen(survey);
    replant(survey);
    measure(survey);
}

/// Value noise whose lattice is drawn afresh for every stack, so that no two agree along their shared edge.
void SequentialTerrain::roughen(Survey& survey) const {
    std::array<float, 4> corners{};
    const auto amplitude = static_cast<float>(10 + 2 * survey.key.voxelSize());
    for (float& corner : corners) corner = toSigned(static_cast<std::uint32_t>(random_())) * amplitude;
    for (int z = 0; z < Survey::kSide; ++z) {
        for (int x = 0; x < Survey::kSide; ++x) {
            const float east = smoothStep(0, Survey::kSide, static_cast<float>(x));
            const float south = smoothStep(0, Survey::kSide, static_cast<float>(z));
            Column& column = survey.columns[z * Survey::kSide + x];
            column.ground.height += mix(mix(corners[0], corners[1], east), mix(corners[2], corners[3], east), south);
            chooseCover(column, column.ground);
            if (!survey.canopy.empty() && !column.isFirm()) survey.canopy[z * Survey::kSide + x] = {};
        }
    }
}

void SequentialTerrain::replant(Survey& survey) const {
    std::erase_if(survey.features, [](const PlacedFeature& feature) {
        return dynamic_cast<const PlantShape*>(feature.model.get()) != nullptr;
    });
    if (survey.key.level > kLastLevelWithTrees) return;
    const auto tries = static_cast<int>(peakDensity() * static_cast<float>(survey.key.edge() * survey.key.edge()));
    for (int i = 0; i < tries; ++i) {
        const auto index = static_cast<int>(random_() % survey.columns.size());
        const Column& column = survey.columns[index];
        if (const PlantShape* shape = choosePlant(column, settings(), static_cast<std::uint32_t>(random_()))) {
            const ColumnPos place = survey.placeOf(index);
            survey.features.push_back(shape->placedAt({place.x, voxelAbove(column.upper().height, 0), place.z}));
        }
    }
}

std::shared_ptr<const Terrain> makeTerrain(const WorldSettings& settings, Randomness randomness, TerrainBudget budget,
                                           const Terrain* earlier) {
    if (randomness == Randomness::Sequential)
        return std::make_shared<const SequentialTerrain>(settings, budget, earlier);
    return std::make_shared<const Terrain>(settings, budget, earlier);
}

}  // namespace yonder
