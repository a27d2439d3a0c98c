#include "yonder/terrain/topography/topography.hpp"

#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/relief/climate.hpp"
#include "yonder/terrain/topography/levelling.hpp"
#include "yonder/terrain/topography/relief_kinds.hpp"

namespace yonder {
namespace {

Area boundsOf(const Places& places) {
    const auto* grid = std::get_if<Grid<2>>(&places);
    return grid != nullptr ? areaOf(*grid) : MapPoints::of(std::get<Points<2>>(places)).bounds();
}

}  // namespace

Topography::World::World(WorldSettings valid, TerrainBudget budget, const World* earlier)
    : settings(std::move(valid)),
      stageHashes(StageHashes::of(settings)),
      cacheBudget(earlier != nullptr ? earlier->cacheBudget : std::make_shared<CacheBudget>(budget.cacheBytes)),
      sketch(seedFor(settings, "sketch"), settings),
      relief(makeRelief({settings, sketch, stageHashes.network, budget.basinMargin, cacheBudget,
                         earlier != nullptr ? earlier->relief.get() : nullptr})),
      levelling(std::make_unique<country::Levelling>(sketch, cacheBudget)) {
    for (int level = 0; level <= kMaxLevel; ++level) layers.emplace_back(settings, level);
}

Topography::World::~World() = default;

Topography::Topography(WorldSettings settings, TerrainBudget budget, const Topography* earlier) {
    validate(settings);
    world_ = std::make_shared<const World>(std::move(settings), budget,
                                           earlier != nullptr ? earlier->world_.get() : nullptr);
}

LandSamples Topography::begin(const Places& places, int level, SampleCache cache) const {
    if (reads_ != nullptr) reads_->add(boundsOf(places));
    LandSamples samples(layers(level), places, level, cache);
    setClimate(settings(), samples);
    return samples;
}

LandSamples Topography::sample(const Places& places, int level, SampleCache cache) const {
    LandSamples samples = begin(places, level, cache);
    const auto raise = [&] {
        relief().raise(samples, reads_);
        world_->levelling->apply(*this, samples);
    };
    auto& [standing, shore, meadow, gradient, rivers] = samples.waters;
    samples.cache.runOrRestore(raise, samples.height, samples.uncut, samples.mesa, samples.swamp, samples.hills,
                               samples.crag, samples.valleys.basin, standing, shore, meadow, gradient, rivers);
    if (samples.hasValleys()) dampenBanks(samples);
    return samples;
}

LandSamples Topography::sampleUnlevelled(const Places& places, int level) const {
    LandSamples samples = begin(places, level, {});
    relief().raise(samples, reads_);
    return samples;
}

Digest Topography::digestOfStrokes(const Area& area) const {
    return sketch().digestOfPlants(area).add(world_->levelling->digestIn(area));
}

}  // namespace yonder
