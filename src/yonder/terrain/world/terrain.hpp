#pragma once

#include "yonder/terrain/blocks/block_table.hpp"
#include "yonder/terrain/features/feature_set.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// Generates blocks in two steps: it surveys a stack, and then fills each chunk, so that the stack's chunks share the
/// survey. Generator is its public interface.
class Terrain {
public:
    /// The arguments are those of a Landscape, and it throws as that does.
    explicit Terrain(WorldSettings settings, TerrainBudget budget = {}, const Terrain* earlier = nullptr);
    virtual ~Terrain() = default;
    Terrain(const Terrain&) = delete;
    Terrain& operator=(const Terrain&) = delete;

    [[nodiscard]] const BlockTable& blocks() const { return blocks_; }
    [[nodiscard]] const Landscape& land() const { return land_; }
    [[nodiscard]] const WorldSettings& settings() const { return land_.settings(); }
    [[nodiscard]] const FeatureSet& features() const { return features_; }

    /// How many peaks the tree noise has per square block.
    [[nodiscard]] float peakDensity() const { return peakDensity_; }

    // Each step notes the land that it reads in `reads`, unless that is null.

    /// The first half of a survey, which makes the columns. See Topography::sample for `cache`.
    [[nodiscard]] Survey surveyColumns(StackKey key, Caves caves, SampleCache cache = {},
                                       ReadSet* reads = nullptr) const;

    /// The second half of a survey, which places the features. This and `stageHashes` are virtual so that the control
    /// experiment can depend on more than its settings.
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
