// Flight by hand and by itself. It needs no OpenGL.

#include <cmath>

#include "support/drained_worlds.hpp"
#include "viewer/explorer/autopilot.hpp"
#include "viewer/explorer/fly_camera.hpp"
#include "viewer/platform/wheel.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/river_course.hpp"

namespace yonder {
namespace {

TEST(FlyCamera, MovesAlongItsViewAndCapsTheStepAfterAStall) {
    const Landscape land(plainAt(-200));
    FlyCamera camera{100};
    Pose pose{{kFar, 0, 0}, {0.5, 0.5, 0.5}, 90, 0};
    camera.fly(land, pose, {.push = {0, 0, 1}}, 0.1);
    EXPECT_EQ(pose.block, (BlockPos{kFar + 10, 0, 0}));
    camera.fly(land, pose, {.push = {1, 0, 0}}, 3600);
    EXPECT_EQ(pose.block, (BlockPos{kFar + 10, 0, 25}));
    camera.fly(land, pose, {.push = {0, 1, 0}, .boost = true, .turnUp = 500, .wheel = 1}, 0.1);
    EXPECT_EQ(pose.block.y, 100);
    EXPECT_EQ(pose.pitch, 90);
}

TEST(Notches, ATrackpadsFractionsAddUpToWholeSteps) {
    Notches wheel;
    int steps = 0;
    for (int i = 0; i < 20; ++i) steps += wheel.add(0.125F);
    EXPECT_EQ(steps, 2);
    EXPECT_EQ(wheel.add(-1), -1) << "what was left over must not swallow a turn the other way";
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

TEST(Autopilot, FollowsARiverToItsMouth) {
    const Landscape land(highlands());
    const BlockPos lake = nearest(land, "lake", {9000, 7000});
    Pose pose{{lake.x, lake.y + 80, lake.z}};
    const ColumnPos mouth = riverCourse(land, lake.column(), 64).back();
    Autopilot autopilot(land, lake.column());
    int steps = 0, overWater = 0;
    for (; autopilot.hasRoute(); ++steps) {
        autopilot.fly(pose, land, 400, 0.1);
        ASSERT_GT(pose.altitude(), surfaceAt(land, pose.block.column()).standing() + 15);
        overWater += land.column(pose.block.column()).water.shore < 100 ? 1 : 0;
    }
    EXPECT_GT(steps, 50);
    EXPECT_GT(overWater, steps * 9 / 10);
    EXPECT_LT(std::hypot(pose.block.x - mouth.x, pose.block.z - mouth.z), 150);
    EXPECT_THAT(refusal([] { return Autopilot(Landscape({}), {}); }), HasSubstr("do not flow"));
}

TEST(Autopilot, FollowsARoadToASettlement) {
    const Landscape land(presetWithSeed("homelands", 3));
    const BlockPos town = nearest(land, "town");
    Pose pose{{town.x, town.y + 80, town.z}};
    Autopilot autopilot = Autopilot::alongRoad(land, pose);
    int steps = 0, overRoads = 0;
    const auto isNear = [&](LandUse use) {
        const std::vector<Column> near = land.columns({{pose.block.x - 64, pose.block.z - 64}, {17, 17}, 8}, 3);
        return std::any_of(near.begin(), near.end(), [&](const Column& column) { return column.works.use == use; });
    };
    for (; autopilot.hasRoute(); ++steps) {
        autopilot.fly(pose, land, 400, 0.1);
        ASSERT_GT(pose.altitude(), surfaceAt(land, pose.block.column()).standing() + 15);
        overRoads += isNear(LandUse::Road) ? 1 : 0;
    }
    EXPECT_GT(steps, 50);
    EXPECT_GT(overRoads, steps * 9 / 10);
    EXPECT_TRUE(isNear(LandUse::Building));
    EXPECT_THAT(refusal([] { return Autopilot::alongRoad(Landscape({}), {}); }), HasSubstr("has no roads"));
}

}  // namespace
}  // namespace yonder
