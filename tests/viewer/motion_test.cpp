// What adding frames up must do for motion, and must not do to a picture at rest.

#include "cli/bench/frames.hpp"
#include "support/drawing.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

struct Motion : Rendering {
    Motion() {
        scene.view.distance = 4000;
        chunks.setTerrain(terrain);
        chunks.settle(scene.view);
    }

    Image frame() {
        renderer.draw(scene.placedIn(terrain->land()), chunks);
        return renderer.picture().read();
    }

    Image finalPicture() {
        renderer.drawFinal(scene.placedIn(terrain->land()), chunks);
        return renderer.picture().read();
    }

    std::shared_ptr<const Terrain> terrain = makeTerrain({}, Randomness::Pure);
    Scene scene = sceneAt(openingView(terrain->land()), Quality::Medium);
    Renderer renderer;
    ChunkManager chunks{renderer.store(), {fingerprint}, 2};
};

TEST_F(Motion, ALevelFadesIntoTheNextAndEndsOnTheStill) {
    const Image coarse = finalPicture();
    scene.view.detail = 4;
    chunks.settle(scene.view);
    Image last = coarse;
    double worst = 0;
    do {
        const Image now = frame();
        worst = std::max(worst, shareApart(last, now, 16));
        last = now;
    } while (!renderer.isFinal());
    EXPECT_GT(shareApart(coarse, last, 16), 0.1);
    EXPECT_LT(worst, 0.005);
    EXPECT_EQ(last.pixels, renderStill(terrain, scene, 2).image.pixels);
}

TEST_F(Motion, TheEyeTakesTimeToAdaptAndEndsOnTheStill) {
    scene.view.pose.pitch = 60;
    finalPicture();
    scene.view.pose.pitch = -89;
    chunks.settle(scene.view);
    const double dazzled = brightness(frame(), 1);
    const Image adapted = finalPicture();
    EXPECT_GT(brightness(adapted, 1), dazzled + 4);
    EXPECT_EQ(adapted.pixels, renderStill(terrain, scene, 2).image.pixels);
}

TEST_F(Motion, FlightLeavesNoTrailsAtAnyScale) {
    for (const double scale : {1.0, 0.6}) {
        scene.scale = scale;
        Image flown;
        for (int i = 0; i < 20; ++i) {
            scene.view.pose.move({2, 0.5, 3});
            scene.view.pose.yaw += 0.7;
            chunks.settle(scene.view);
            flown = frame();
        }
        EXPECT_LT(shareApart(flown, renderStill(terrain, scene, 2).image, 24), 0.04) << scale;
    }
}

TEST_F(Motion, ASlowTurnDoesNotShimmer) {
    scene.view.width = 320;
    scene.view.height = 180;
    EXPECT_LT(measureSteadiness(terrain, scene, 2).shimmer, 0.01);
}

TEST_F(Motion, CloudsThatFillTheSkyStayWithinTheirFetches) {
    scene.quality = Quality::High;
    scene.view = {{{0, 1500, 0}, {}, 0, 35}, 1920, 1080, kMinDistance, kMaxDetail};
    chunks.settle(scene.view);
    frame();
    EXPECT_THAT(renderer.countCloudFetches(), testing::AllOf(testing::Gt(5'000'000U), testing::Lt(40'000'000U)));
}

}  // namespace
}  // namespace yonder
