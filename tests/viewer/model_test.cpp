// The parts of the viewer that need no OpenGL.

#include <cmath>

#include "support/expectations.hpp"
#include "support/properties.hpp"
#include "viewer/explorer/autopilot.hpp"
#include "viewer/explorer/fly_camera.hpp"
#include "viewer/explorer/world_editor.hpp"
#include "viewer/platform/wheel.hpp"
#include "viewer/render/range_allocator.hpp"
#include "yonder/io/world.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {
namespace {

TEST(RangeAllocator, NeverOverlapsOrLeaks) {
    EXPECT_TRUE(holdsForAll(100, [](NoiseRng& rng) {
        constexpr std::uint32_t kCapacity = 1000;
        RangeAllocator allocator(kCapacity);
        std::string taken(kCapacity, '.');
        std::vector<std::pair<std::uint32_t, std::uint32_t>> ranges;
        for (int step = 0; step < 300 || !ranges.empty(); ++step) {
            if (!ranges.empty() && (step >= 300 || rng.unit() < 0.4F)) {
                std::swap(ranges[rng() % ranges.size()], ranges.back());
                const auto [start, size] = ranges.back();
                allocator.release(start, size);
                taken.replace(start, size, size, '.');
                ranges.pop_back();
                continue;
            }
            const auto size = static_cast<std::uint32_t>(rng.between(1, 90));
            const std::string gap(size, '.');
            const auto start = allocator.allocate(size);
            if (start ? taken.substr(*start, size) != gap : taken.find(gap) != std::string::npos) return false;
            if (!start) continue;
            taken.replace(*start, size, size, '#');
            ranges.emplace_back(*start, size);
        }
        return allocator.allocate(kCapacity) == 0U;
    }));
}

TEST(FlyCamera, MovesAlongItsViewAndCapsTheStepAfterAStall) {
    FlyCamera camera{100};
    Pose pose{{kFar, 0, 0}, {0.5, 0.5, 0.5}, 90, 0};
    camera.fly(pose, {.push = {0, 0, 1}}, 0.1);
    EXPECT_EQ(pose.block, (BlockPos{kFar + 10, 0, 0}));
    camera.fly(pose, {.push = {1, 0, 0}}, 3600);
    EXPECT_EQ(pose.block, (BlockPos{kFar + 10, 0, 25}));
    camera.fly(pose, {.push = {0, 1, 0}, .boost = true, .turnUp = 500, .wheel = 1}, 0.1);
    EXPECT_EQ(pose.block.y, 100);
    EXPECT_EQ(pose.pitch, 90);
}

TEST(Autopilot, WandersAndKeepsAboveTheAlps) {
    const Landscape land(loadWorld("alps"));
    Autopilot autopilot;
    Pose pose{{-kFar, 0, kFar}};
    double turned = 0, clearance = 0;
    for (int frame = 0; frame < 1500; ++frame) {
        const double yaw = pose.yaw;
        autopilot.fly(pose, land, 300, 0.05);
        turned += std::abs(std::remainder(pose.yaw - yaw, 360));
        clearance += (pose.altitude() - surfaceAt(land, pose.block.column()).standing()) / 1500;
        ASSERT_GT(pose.altitude(), surfaceAt(land, pose.block.column()).standing() + 20);
    }
    EXPECT_GT(turned, 180);
    EXPECT_LT(clearance, 400);
}

TEST(Autopilot, KeepsAbovePitsAndIslandsWithoutJumping) {
    for (const char* preset : {"caverns", "floating-islands"}) {
        const Landscape land(loadWorld(preset));
        Autopilot autopilot;
        Pose pose = openingView(land);
        double steepest = 0;
        for (int frame = 0; frame < 1500; ++frame) {
            const double altitude = pose.altitude();
            autopilot.fly(pose, land, 80, 0.05);
            steepest = std::max(steepest, std::abs(pose.altitude() - altitude));
            ASSERT_GT(pose.altitude(), surfaceAt(land, pose.block.column()).standing() + 20) << preset;
        }
        EXPECT_LT(steepest, 40) << preset;
    }
}

TEST(Notches, ATrackpadsFractionsAddUpToWholeSteps) {
    Notches wheel;
    int steps = 0;
    for (int i = 0; i < 20; ++i) steps += wheel.add(0.125F);
    EXPECT_EQ(steps, 2);
    EXPECT_EQ(wheel.add(-1), -1) << "what was left over must not swallow a turn the other way";
}

TEST(WorldEditor, UndoingAnOpenGoesBackToTheEarlierFile) {
    WorldEditor editor({}, "first.toml");
    Pose camera{{1, 2, 3}};
    editor.open({loadWorld("alps")}, "second.toml", camera);
    camera = {};
    editor.undo(camera);
    EXPECT_EQ(editor.file(), "first.toml");
    EXPECT_EQ(camera.block, (BlockPos{1, 2, 3}));
    EXPECT_FALSE(editor.hasUnsavedChanges());
    editor.redo(camera);
    EXPECT_EQ(editor.file(), "second.toml");
}

TEST(WorldEditor, AGestureIsOneStepToUndo) {
    WorldEditor editor({}, "");
    Pose camera;
    for (const int seed : {2, 3, 4}) editor.world.settings.seed = seed;
    editor.endGesture();
    editor.world.settings.seed = 5;
    editor.undo(camera);
    EXPECT_EQ(editor.world.settings.seed, 4U);
    editor.undo(camera);
    EXPECT_FALSE(editor.hasUnsavedChanges());
    editor.redo(camera);
    EXPECT_EQ(editor.world.settings.seed, 4U);
    editor.world.settings.seed = 6;
    editor.endGesture();
    EXPECT_FALSE(editor.canRedo());
}

}  // namespace
}  // namespace yonder
