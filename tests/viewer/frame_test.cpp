// What a frame leaves out must not show.

#include <numeric>

#include "support/drained_worlds.hpp"
#include "support/drawing.hpp"
#include "viewer/render/plan/horizon.hpp"
#include "yonder/noise/rng.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

TEST_F(Rendering, LeavingOutWhatHillsHideDoesNotShow) {
    std::size_t drawn = 0, inView = 0;
    NoiseRng rng(3);
    for (const char* preset : {"highlands", "caverns", "floating-islands"}) {
        const auto terrain = makeTerrain(loadWorld(preset), Randomness::Pure);
        Renderer renderer;
        ChunkManager chunks(renderer.store(), {fingerprint}, 2);
        chunks.setTerrain(terrain);
        const ColumnPos place = openingView(terrain->land()).block.column();
        Scene scene = sceneAt({{place.x, surfaceAt(terrain->land(), place).standing() + 6, place.z}, {0.5, 0.5, 0.5}});
        scene.overlay = Overlay::Levels;
        scene.view.distance = 12'000;
        scene.view.detail = 2;  // Stacks as small, beside the hills, as those of a full screen.
        chunks.settle(scene.view);
        for (int turn = 0; turn < 3; ++turn) {
            scene.view.pose.yaw = turn * 122;
            scene.view.pose.pitch = rng.between(-40, 15);
            scene.cullingPose.reset();
            renderer.drawFinal(scene, chunks);
            const Image culled = renderer.picture().read();
            scene.cullingPose = scene.view.pose;  // Then only the frustum counts.
            renderer.drawFinal(scene, chunks);
            const Culling frustum{scene.view.pose, viewProjection(scene.view, scene.view.pose, 1, 50'000)};
            std::vector<DrawnStack> unhidden;
            findUnhidden(chunks.drawn(), frustum.eye, frustum.toClip, unhidden);
            DrawList list;
            list.build(unhidden, frustum);
            drawn += list.quads();
            list.build(chunks.drawn(), frustum);
            inView += list.quads();
            const Image whole = renderer.picture().read();
            // Faces that meet along a pixel's centre go by the order of drawing.
            EXPECT_LE(std::inner_product(whole.pixels.begin(), whole.pixels.end(), culled.pixels.begin(), 0,
                                         std::plus(), std::not_equal_to()),
                      30)
                << preset << ' ' << turn;
        }
    }
    EXPECT_LT(drawn, inView * 97 / 100);
}

struct Flight : Rendering {
    Flight() {
        chunks.setTerrain(terrain);
        chunks.settle(scene.view);
    }

    std::size_t shadowQuads(bool finished) {
        std::size_t quads = 0;
        plan.advance(scene, chunks, finished, [&](const DrawList& list, auto...) { quads += list.quads(); });
        return quads;
    }

    std::shared_ptr<const Terrain> terrain = makeTerrain(loadWorld("highlands"), Randomness::Pure);
    Scene scene{{openingView(terrain->land()), 1280, 720, 16'000, 4}};
    Renderer renderer;
    ChunkManager chunks{renderer.store(), {fingerprint}, 2};
    FramePlan plan{Quality::High};
};

TEST_F(Flight, ShadowsAreDrawnAPartAtATimeAndOnlyWhenTheyChange) {
    const std::size_t all = shadowQuads(true);
    EXPECT_EQ(shadowQuads(false), 0U);

    scene.view.pose.move({300, 0, 0});
    chunks.settle(scene.view);
    int frames = 0;
    for (std::size_t part = all; part > 0 && frames < 100; ++frames) {
        part = shadowQuads(false);
        EXPECT_LT(part, all / 4);
    }
    EXPECT_THAT(frames, testing::AllOf(testing::Gt(3), testing::Lt(100)));
    EXPECT_EQ(shadowQuads(true), 0U);
}

TEST_F(Flight, TheMirrorIsCoarseAndOnlyDrawnWithWaterInSight) {
    shadowQuads(true);
    EXPECT_EQ(plan.mirror().value_or(Viewpoint{}).mirror,
              nearest(terrain->land(), "lake", scene.view.pose.block.column()).y);
    EXPECT_LT(plan.reflection().quads(), plan.view().quads() / 2);

    const BlockPos peak = nearest(terrain->land(), "peak", scene.view.pose.block.column());
    scene.view.pose = {{peak.x, peak.y + 5, peak.z}, {}, 0, 60};
    chunks.settle(scene.view);
    shadowQuads(true);
    EXPECT_FALSE(plan.mirror());
}

TEST_F(Rendering, AStillDoesNotDependOnWhereInMemoryItsChunksLie) {
    const auto terrain = makeTerrain(loadWorld("highlands"), Randomness::Pure);
    Scene scene = sceneAt({{13'843, 621, 19'011}, {}, 250, -22});
    scene.view = {scene.view.pose, 1280, 720, 32'768, 14};
    Renderer renderer;
    ChunkManager chunks(renderer.store(), {fingerprint}, 2);
    // An edit and its undoing scatter the chunks over the arenas.
    for (const auto& shown : {terrain, makeTerrain(terrain->settings(), Randomness::Sequential), terrain}) {
        chunks.setTerrain(shown);
        chunks.settle(scene.view);
    }
    renderer.drawFinal(scene.placedIn(terrain->land()), chunks);
    EXPECT_TRUE(renderer.picture().read() == renderStill(terrain, scene, 2).image);
}

}  // namespace
}  // namespace yonder
