#pragma once

#include "yonder/terrain/blocks/block_table.hpp"
#include "yonder/terrain/features/feature_set.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// Generation in its two steps, so that a stack's chunks can share the first. Generator is the public face of it.
class Terrain {
public:
    /// As Landscape.
    explicit Terrain(WorldSettings settings, TerrainBudget budget = {}, const Terrain* earlier = nullptr);
    virtual ~Terrain() = default;
    Terrain(const Terrain&) = delete;
    Terrain& operator=(const Terrain&) = delete;

    [[nodiscard]] const BlockTable& blocks() const { return blocks_; }
    [[nodiscard]] const Landscape& land() const { return land_; }
    [[nodiscard]] const WorldSettings& settings() const { return land_.settings(); }
    [[nodiscard]] const FeatureSet& features() const { return features_; }

    /// Peaks of the tree noise to a square block.
    [[nodiscard]] float peakDensity() const { return peakDensity_; }

    // Each step notes the land that it reads in `reads`, unless that is null.

    /// The first half of a survey. See Topography::sample for the tape.
    [[nodiscard]] Survey surveyColumns(StackKey key, Caves caves, SampleCache tape = {},
                                       ReadSet* reads = nullptr) const;

    /// The second. These two are virtual so that the control experiment can depend on more than its settings.
    virtual void surveyFeatures(Survey& survey, ReadSet* reads) const;
    [[nodiscard]] virtual const StageHashes& stageHashes() const { return land_.topography().stageHashes(); }

    [[nodiscard]] Survey survey(StackKey key, Caves caves = Caves::All) const;

    /// Writes chunk `y` of the surveyed stack into `chunk`, reusing its memory.
    void fill(const Survey& survey, std::int64_t y, Chunk& chunk, ReadSet* reads = nullptr) const;

    [[nodiscard]] Chunk generate(ChunkKey key) const;

protected:
    /// Sets `lowestOpen` and `highestSolid` from the rest of the survey.
    void measure(Survey& survey) const;

private:
    BlockTable blocks_;
    Landscape land_;
    float peakDensity_;
    FeatureSet features_;
};

}  // namespace yonder
