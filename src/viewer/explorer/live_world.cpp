#include "viewer/explorer/live_world.hpp"

#include "viewer/platform/desktop.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

/// A drawn world remembers three lots of tiles: its own, those of the land under the drawing, and an archive.
TerrainBudget terrainBudget() {
    constexpr TerrainBudget kInBrowser{.cacheBytes = 64 << 20};
    return desktop::platformTraits().inBrowser ? kInBrowser : TerrainBudget();
}

}  // namespace

Load LiveWorld::limits() {
    constexpr Load kInBrowser{144 << 20, kDefaultLimits.stacks, kDefaultLimits.chunks, 32 << 20};
    return desktop::platformTraits().inBrowser ? kInBrowser : kDefaultLimits;
}

LiveWorld::LiveWorld(const WorldSettings& settings, int workers)
    : chunks_(renderer_.store(), {fingerprint}, workers, limits()),
      terrain_(std::make_shared<const Terrain>(settings, terrainBudget())) {
    chunks_.setTerrain(terrain_);
}

bool LiveWorld::load(const WorldSettings& settings, Randomness randomness) {
    if (settings == terrain_->settings() && randomness == randomness_) return false;
    terrain_ = std::make_shared<const Terrain>(settings, terrainBudget(), terrain_.get());
    randomness_ = randomness;
    edition_ = chunks_.setTerrain(
        randomness == Randomness::Pure ? terrain_ : makeTerrain(settings, randomness, terrainBudget(), terrain_.get()));
    return true;
}

void LiveWorld::show(const Scene& scene, double seconds) {
    shown_ = scene.placedIn(land());
    chunks_.update(scene.view);
    renderer_.draw(shown_, chunks_, seconds);
}

Image LiveWorld::still() {
    renderer_.drawFinal(shown_, chunks_);
    return renderer_.picture().read();
}

void LiveWorld::forget() {
    chunks_.forget();
    renderer_.store().restartSerials();
}

}  // namespace yonder
