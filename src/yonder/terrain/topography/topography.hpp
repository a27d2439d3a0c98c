#pragma once

#include "yonder/terrain/budget.hpp"
#include "yonder/terrain/parameters/stage_hashes.hpp"
#include "yonder/terrain/relief/relief.hpp"

namespace yonder {

namespace country {
class Levelling;
}

/// The bare shape of a world: its climate, heights and water, with no biomes, plants or roads. It is the way in to the
/// first step of generation, and it owns what all the steps share. Immutable and cheap to copy, so any number of
/// threads may share one.
class Topography {
public:
    /// Throws InputError if a setting is out of range. It saves time by sharing what it can with `earlier`, which need
    /// not outlive it.
    explicit Topography(WorldSettings settings, TerrainBudget budget = {}, const Topography* earlier = nullptr);

    /// A copy that notes in `reads` every place that it is asked about, or with null notes nothing. Only one thread may
    /// use a
    /// copy that records.
    [[nodiscard]] Topography recordingTo(ReadSet* reads) const {
        Topography copy = *this;
        copy.reads_ = reads;
        return copy;
    }

    /// Where this copy records, or null.
    [[nodiscard]] ReadSet* reads() const { return reads_; }

    [[nodiscard]] const WorldSettings& settings() const { return world_->settings; }
    [[nodiscard]] const StageHashes& stageHashes() const { return world_->stageHashes; }
    [[nodiscard]] const Sketch& sketch() const { return world_->sketch; }
    [[nodiscard]] const Layers& layers(int level) const { return world_->layers.at(level); }
    [[nodiscard]] const Relief& relief() const { return *world_->relief; }
    [[nodiscard]] const std::shared_ptr<CacheBudget>& cacheBudget() const { return world_->cacheBudget; }

    /// Samples the land at `places`. A `level` leaves out what is too fine for samples 2^level blocks apart; level 0 is
    /// the world itself. `cache` holds the slow part of the result, which any world that has the same relief at those
    /// places can reuse.
    [[nodiscard]] LandSamples sample(const Places& places, int level, SampleCache cache = {}) const;

    /// Like `sample`, but before the ground under drawn settlements is levelled.
    [[nodiscard]] LandSamples sampleUnlevelled(const Places& places, int level) const;

    /// A digest of the strokes that change an area's columns other than through the relief: woods and levelling.
    [[nodiscard]] Digest digestOfStrokes(const Area& area) const;

private:
    struct World {
        World(WorldSettings valid, TerrainBudget budget, const World* earlier);
        ~World();

        WorldSettings settings;
        StageHashes stageHashes;
        std::shared_ptr<CacheBudget> cacheBudget;
        Sketch sketch;
        std::vector<Layers> layers;  ///< One for each level of detail.
        std::unique_ptr<const Relief> relief;
        std::unique_ptr<const country::Levelling> levelling;
    };

    /// Starts a LandSamples, with its climate.
    [[nodiscard]] LandSamples begin(const Places& places, int level, SampleCache cache) const;

    std::shared_ptr<const World> world_;
    ReadSet* reads_ = nullptr;
};

}  // namespace yonder
