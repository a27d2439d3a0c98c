#pragma once

#include <memory>
#include <mutex>
#include <random>

#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

/// The control experiment, broken on purpose. It roughens the ground and plants trees as a naive game would, from one
/// shared std::mt19937, so what a chunk holds depends on how many were asked for before it.
class SequentialTerrain : public Terrain {
public:
    SequentialTerrain(WorldSettings settings, TerrainBudget budget, const Terrain* earlier);

    void surveyFeatures(Survey& survey, ReadSet* reads) const override;

    /// No other terrain has the same hashes, so no stack is ever reused across this one.
    [[nodiscard]] const StageHashes& stageHashes() const override { return stageHashes_; }

private:
    void roughen(Survey& survey) const;
    void replant(Survey& survey) const;

    StageHashes stageHashes_;
    mutable std::mutex mutex_;
    mutable std::mt19937 random_;
};

enum class Randomness { Pure, Sequential };

/// Throws InputError if a setting is out of range. `budget` and `earlier` are as for Terrain's constructor.
std::shared_ptr<const Terrain> makeTerrain(const WorldSettings& settings, Randomness randomness,
                                           TerrainBudget budget = {}, const Terrain* earlier = nullptr);

}  // namespace yonder
