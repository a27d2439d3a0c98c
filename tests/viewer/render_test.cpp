#include <algorithm>
#include <cmath>
#include <fstream>

#include "support/drawing.hpp"
#include "viewer/render/passes/shaders.hpp"
#include "viewer/render/plan/projection.hpp"
#include "yonder/io/recipes.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

TEST(Shaders, PassTheReferenceCompilerAtEveryQualityInBothDialects) {
    const Folder folder;
    for (const gl::Abilities abilities : {gl::Abilities{gl::Dialect::Desktop, true}, {gl::Dialect::Web, false}}) {
        for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High, Quality::Ultra}) {
            for (const EmbeddedFile& file : shaderFiles()) {
                if (!file.name.ends_with(".glsl"))
                    std::ofstream(folder / std::string(file.name)) << shaderSource(file.name, quality, abilities);
            }
            const Outcome outcome = shell(
                "glslangValidator * && glslangValidator -l faces.* && glslangValidator -l sprigs.* && glslangValidator "
                "-l screen.vert sky.frag",
                folder.path());
            EXPECT_EQ(outcome.code, 0) << outcome.out;
        }
    }
}

TEST(DepthSlices, TellAVoxelFromItsNeighbourAtEveryRange) {
    const StreamView view{.pose = {{0, 500, 0}}, .distance = kMaxDistance, .detail = kMinDetail};
    for (const DepthSlice& slice : depthSlices(view)) {
        for (int i = 0; i <= 100; ++i) {
            const double range = slice.nearest * std::pow(slice.farthest / slice.nearest, i / 100.0);
            const double resolution = range * range / slice.nearest / (0x1p24 * (slice.lastDepth - slice.firstDepth));
            EXPECT_LT(resolution, std::max(1.0, range / 1800) / 2) << range;
        }
    }
}

/// Background well below the horizon of a level view.
std::ptrdiff_t cracks(const Image& image) {
    return std::count(image.pixels.begin() + image.width * (image.height * 11 / 20), image.pixels.end(), kBackground);
}

TEST_F(Rendering, NoBackgroundShowsThroughTheSteepestGround) {
    for (const char* preset : {"alps", "canyons"}) {
        const auto terrain = makeTerrain(loadWorld(preset), Randomness::Pure);
        for (const ColumnPos place : {kPlaces[0], kPlaces[2]}) {
            for (int turn = 0; turn < 4; ++turn) {
                Pose pose{{place.x + turn * 1700, 0, place.z}, {0.3, 0.6, 0.1}, turn * 97.0, turn < 2 ? 0.0 : -45.0};
                pose.rise(surfaceAt(terrain->land(), pose.block.column()).standing() + 40 + turn * turn * 30);
                Scene scene = sceneAt(pose);
                scene.overlay = Overlay::Holes;
                const Image image = renderStill(terrain, scene, 2).image;
                EXPECT_EQ(turn < 2 ? cracks(image) : backgroundPixels(image), 0)
                    << preset << ' ' << place.x << ' ' << turn;
            }
        }
    }
    Scene sky = sceneAt({{0, 5000, 0}, {}, 0, 60});
    sky.overlay = Overlay::Holes;
    EXPECT_EQ(backgroundPixels(draw({}, sky)), 480 * 270);
}

TEST_F(Rendering, NoRecipeHasAHoleBetweenItsLevels) {
    for (const Recipe& recipe : recipes()) {
        const WorldFile world = recipe.open();
        const auto terrain = makeTerrain(world.settings, Randomness::Pure);
        for (const int above : {60, 900}) {
            Pose pose = world.camera ? world.camera->pose : Pose{};
            pose.rise(surfaceAt(terrain->land(), pose.block.column()).standing() + above - pose.altitude());
            pose.pitch = -45;
            Scene scene = sceneAt(pose);
            scene.overlay = Overlay::Holes;
            EXPECT_EQ(backgroundPixels(renderStill(terrain, scene, 2).image), 0) << recipe.name << ' ' << above;
        }
    }
}

TEST_F(Rendering, TexturesAreAsFineAt1e18AsAtTheOrigin) {
    WorldSettings flat = loadWorld("classic");
    flat.height.amplitude = 0;
    const auto grain = [&](std::int64_t x) {
        const Image image = draw(flat, sceneAt({{x, 54, x}, {0.5, 0, 0.5}, 0, -90}));
        double sum = 0;
        for (std::size_t i = 1; i < image.pixels.size(); ++i)
            sum += std::abs(image.pixels[i][1] - image.pixels[i - 1][1]);
        return sum / static_cast<double>(image.pixels.size());
    };
    const double nearest = grain(0);
    EXPECT_GT(nearest, 1);
    EXPECT_NEAR(grain(kFar), nearest, nearest * 0.1);
}

TEST_F(Rendering, LandThatHasFadedAwayLeavesNoOutlineOnTheClouds) {
    // A peak on the right of the opening view stands just past this distance.
    Scene scene = sceneAt(openingView(Landscape({})));
    scene.view.distance = 2048;
    scene.adapts = false;
    const Image faded = draw({}, scene);
    scene.overlay = Overlay::Holes;
    const Image land = draw({}, scene);
    scene.overlay = Overlay::None;
    scene.view.distance = kMinDistance;
    const Image sky = draw({}, scene);
    int outline = 0;
    for (int x = 345; x < 385; ++x) {
        const int top = skyline(land, x);
        ASSERT_LT(top, 90);
        outline += std::abs(faded.at(x, top)[0] - sky.at(x, top)[0]) > 8 ? 1 : 0;
    }
    EXPECT_EQ(outline, 0);
}

TEST_F(Rendering, NoFrameWritesIntoMemoryThatAnEarlierOneMayBeReading) {
    // A driver has to wait for the GPU at each of these.
    static int waits = 0, copies = 0;
    static const auto copy = glad_glTexSubImage2D;
    glad_glBufferSubData = [](GLenum, GLintptr, GLsizeiptr, const void*) { ++waits; };
    glad_glTexSubImage2D = [](auto... arguments) {
        ++(gl::queryLimit(GL_PIXEL_UNPACK_BUFFER_BINDING) == 0 ? waits : copies);
        copy(arguments...);
    };
    draw({}, sceneAt({{0, 300, 0}}, Quality::High));
    EXPECT_EQ(waits, 0);
    EXPECT_GT(copies, 100);
}

TEST_F(Rendering, NightIsDark) {
    Scene scene = sceneAt(openingView(Landscape({})));
    const double day = brightness(draw({}, scene), 1);
    scene.hour = 0;
    EXPECT_LT(brightness(draw({}, scene), 1), day / 2);
}

TEST_F(Rendering, TheSeaIsBlueFromWithin) {
    const Image below = draw({}, sceneAt({{8000, -8, -9000}}));
    EXPECT_GT(brightness(below, 2), brightness(below, 0) * 2);
}

TEST_F(Rendering, AQualitysProgramsAreStartedTogetherAndBuiltOnlyOnce) {
    static const auto realLink = glad_glLinkProgram;
    static const auto realAsk = glad_glGetProgramiv;
    static std::string calls;
    glad_glLinkProgram = [](GLuint program) { calls += 'L', realLink(program); };
    glad_glGetProgramiv = [](GLuint program, GLenum what, GLint* answer) {
        calls += '?', realAsk(program, what, answer);
    };
    Explorer explorer({{}, "", sceneAt({{0, 900, 0}}), 2});
    const auto callsAt = [&](Quality quality) {
        explorer.scene.quality = quality;
        explorer.advance({}, 0);
        return std::exchange(calls, "");
    };
    EXPECT_THAT(callsAt(Quality::High), testing::MatchesRegex("L{18}[?]{18}"));
    EXPECT_THAT(callsAt(Quality::Low), testing::MatchesRegex("L+[?]+"));
    EXPECT_EQ(callsAt(Quality::High) + callsAt(Quality::Low), "");
}

}  // namespace
}  // namespace yonder
