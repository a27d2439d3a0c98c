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

LandSamples Topography::begin(const Places& places, int level, SampleCache tape) const {
    if (reads_ != nullptr) reads_->add(boundsOf(places));
    LandSamples shape(layers(level), places, level, tape);
    setClimate(settings(), shape);
    return shape;
}

LandSamples Topography::sample(const Places& places, int level, SampleCache tape) const {
    LandSamples shape = begin(places, level, tape);
    const auto raise = [&] {
        relief().raise(shape, reads_);
        world_->levelling->apply(*this, shape);
    };
    auto& [standing, shore, meadow, gradient, rivers] = shape.waters;
    shape.tape.pass(raise, shape.height, shape.uncut, shape.mesa, shape.swamp, shape.hills, shape.crag,
                    shape.valleys.basin, standing, shore, meadow, gradient, rivers);
    if (shape.hasValleys()) dampenBanks(shape);
    return shape;
}

LandSamples Topography::sampleUnlevelled(const Places& places, int level) const {
    LandSamples shape = begin(places, level, {});
    relief().raise(shape, reads_);
    return shape;
}

Digest Topography::digestOfStrokes(const Area& area) const {
    return sketch().digestOfPlants(area).add(world_->levelling->digestIn(area));
}

}  // namespace yonder
