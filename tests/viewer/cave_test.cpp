#include <fmt/format.h>

#include "support/drawing.hpp"
#include "viewer/render/plan/projection.hpp"
#include "yonder/noise/rng.hpp"
#include "yonder/terrain/ground/column_probe.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

WorldSettings sealedCaverns() {
    WorldSettings settings = loadWorld("caverns");
    settings.caves.openings = 0;
    return settings;
}

/// An open block with a roof. Every other one is on a floor, at whole coordinates, as a typed place would be.
Pose randomCave(const Landscape& land, NoiseRng& rng) {
    const ColumnPos around = kPlaces[rng() % kPlaces.size()];
    while (true) {
        const ColumnPos place{around.x + rng.between(-9000, 9000), around.z + rng.between(-9000, 9000)};
        const ColumnProbe borehole(land, place);
        int y = borehole.top() - rng.between(3, 200);
        if (borehole.isSolid(y)) continue;
        const bool onFloor = rng() % 2 == 0;
        while (onFloor && !borehole.isSolid(y - 1)) --y;
        return {{place.x, y, place.z},
                onFloor ? Vector3{} : Vector3{rng.unit(), rng.unit(), rng.unit()},
                rng.unit() * 360,
                rng.unit() * 100 - 50};
    }
}

/// Whether the ray through a pixel comes out of the ground before it meets a block, or the end of the view.
bool reachesTheOpen(const Landscape& land, const StreamView& view, int x, int y) {
    const glm::vec3 clip(2 * (x + 0.5) / view.width - 1, 1 - 2 * (y + 0.5) / view.height, 1);
    const glm::dvec3 step = glm::normalize(glm::mat3(clipToRay(view)) * clip);
    Pose tip = view.pose;
    int inRock = 0;  // A ray may graze a corner.
    for (int i = 0; i < view.distance * 2 && inRock < 3; ++i) {
        const EyePlace place = eyePlaceAt(land, tip);
        if (place.depth < 2 && !place.inRock) return true;
        inRock = place.inRock ? inRock + 1 : 0;
        tip.move({step.x, step.y, step.z});
    }
    return false;
}

/// Of a few dozen background pixels, spread over all that there are.
int leaks(const Landscape& land, const Scene& scene, const Image& image) {
    std::vector<int> background;
    for (int i = 0; i < std::ssize(image.pixels); ++i) {
        if (image.pixels[i] == kBackground) background.push_back(i);
    }
    const StreamView view = scene.placedIn(land).view;
    int count = 0;
    for (std::size_t i = 0; i < background.size(); i += background.size() / 30 + 1)
        count += reachesTheOpen(land, view, background[i] % image.width, background[i] / image.width) ? 0 : 1;
    return count;
}

TEST_F(Rendering, NoSkyShowsFromDeepOrSealedCaves) {
    Scene scene = sceneAt({{872, 10, 3042}, {}, 17, 10});
    scene.view = {scene.view.pose, 640, 360, 32768, profileOf(Quality::Low).detail};
    scene.overlay = Overlay::Holes;
    EXPECT_EQ(backgroundPixels(draw({}, scene)), 0);
    scene.view.pose = {{73, 188, 29}, {}, 17, -5};
    EXPECT_EQ(backgroundPixels(draw(sealedCaverns(), scene)), 0);
}

TEST_F(Rendering, FromRandomCavesTheSkyShowsOnlyThroughTheirMouths) {
    constexpr std::array<std::array<int, 2>, 4> kSizes{{{160, 90}, {16, 9}, {300, 20}, {40, 120}}};
    NoiseRng rng(10);
    Renderer renderer;
    ChunkManager chunks(renderer.store(), {fingerprint}, 2);
    int worlds = 0;
    for (const WorldSettings& settings : {WorldSettings(), loadWorld("alps"), loadWorld("caverns"), sealedCaverns()}) {
        const auto terrain = makeTerrain(settings, Randomness::Pure);
        chunks.setTerrain(terrain);
        const auto quality = static_cast<Quality>(std::max(worlds++ - 1, 0));
        for (int i = 0; i < 18; ++i) {
            Scene scene = sceneAt(randomCave(terrain->land(), rng), quality);
            const auto [width, height] = kSizes[rng() % kSizes.size()];
            scene.view = {scene.view.pose, width, height, i % 2 == 0 ? kMinDistance : 4000,
                          i % 3 == 0 ? kMaxDetail : 8};
            scene.overlay = Overlay::Holes;
            chunks.settle(scene.view);
            renderer.draw(scene.placedIn(terrain->land()), chunks);
            SCOPED_TRACE(fmt::format("--at={} --look={}", formatPlace(scene.view.pose), formatLook(scene.view.pose)));
            EXPECT_GT(renderer.counts().quads, 0U);
            EXPECT_EQ(leaks(terrain->land(), scene, renderer.picture().read()), 0);
        }
    }
}

TEST_F(Rendering, ACaveThatRunsOnEndsInDarkness) {
    // One endless hall just under flat ground, with no headlamp or crystals: all that is lit is near.
    WorldSettings hall = loadWorld("classic");
    hall.height.amplitude = hall.rock.ores = hall.caves.openings = 0;
    hall.caves.depth = 34;
    hall.caverns = {{{.octaves = 1, .wavelength = 4000}}, -0.2F};
    const Landscape land(hall);
    Pose pose{{0, 28, 0}};
    while (eyePlaceAt(land, pose).inRock) pose.block.x += 500;
    for (const double distance : {kMinDistance, 32768.0}) {
        Scene scene = sceneAt(pose);
        scene.view.distance = distance;
        const Image image = draw(hall, scene);
        EXPECT_THAT(image.at(240, 135), testing::Each(testing::Lt(20))) << distance;
        EXPECT_GT(brightness(image, 0), 25);
    }
}

TEST_F(Rendering, FromInsideRockAllIsDarkAndRenderSaysWhy) {
    EXPECT_EQ(brightness(draw({}, sceneAt({{0, -50, 0}, {}, 0, 40})), 2), 0);
    EXPECT_THAT(shell("yonder render --at 0,-50,0 --size 16x9 -o /dev/null").err, HasSubstr("inside rock"));
}

}  // namespace
}  // namespace yonder
