#include "yonder/travel/walker.hpp"

#include <cmath>

#include "support/drained_worlds.hpp"
#include "yonder/noise/rng.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

struct Stroll {
    Stroll(const WorldSettings& settings, const Pose& from)
        : terrain(std::make_shared<const Terrain>(settings)), eye(from), walker(terrain, from) {}

    void walk(Vector3 push, double seconds, double frame = 1.0 / 60) {
        for (int i = 0; i < std::lround(seconds / frame); ++i) walker.walk(eye, push, false, frame);
    }
    [[nodiscard]] double feet() const { return eye.altitude() - Walker::kEyeHeight; }
    [[nodiscard]] Surface surface() const { return surfaceAt(terrain->land(), eye.block.column()); }

    std::shared_ptr<const Terrain> terrain;
    Pose eye;
    Walker walker;
};

TEST(Walker, DropsFromFlightWalksAndJumpsTheSameAnywhere) {
    for (const ColumnPos place : kPlaces) {
        const Pose start{{place.x, 5000, place.z}, {0.5, 0, 0.5}, 90};
        Stroll stroll(plainAt(20), start);
        stroll.walk({}, 0.1);
        EXPECT_GT(stroll.feet(), 1000) << "the drop is to be seen";
        stroll.walk({}, 3);
        const double ground = stroll.surface().y;
        EXPECT_NEAR(stroll.feet(), ground, 1e-9);
        EXPECT_TRUE(stroll.walker.isAtRest());

        stroll.walk({0, 0, 1}, 4);
        EXPECT_NEAR(-stroll.eye.to(start.block)[0], 0.5 + 4 * Walker::kPace, 1e-6);
        stroll.walk({0, 1, 0}, 0.3);
        EXPECT_NEAR(stroll.feet(), ground + 1.3, 0.1);
        stroll.walk({}, 1, 0.25);
        EXPECT_NEAR(stroll.feet(), ground, 1e-9);
    }
}

TEST(Walker, ClimbsHillsAndIsNeverInsideABlock) {
    const Landscape land(highlands());
    for (const ColumnPos place : kPlaces) {
        Stroll stroll(highlands(), {nearest(land, "forest", place)});
        NearbyBlocks blocks(stroll.terrain);
        NoiseRng rng(5);
        double climbed = 0;
        for (int leg = 0; leg < 600; ++leg) {
            if (leg % 40 == 0) stroll.eye.yaw = rng.between(0, 359);
            const double before = stroll.feet();
            stroll.walk({0, 0, 1}, 0.25, leg % 2 == 0 ? 0.25 : 1.0 / 60);
            climbed += std::max(stroll.feet() - before, 0.0);
            ASSERT_FALSE(isOpaque(blocks.at(stroll.eye.block))) << leg;
        }
        EXPECT_GT(climbed, 5);
    }
}

TEST(Walker, IsStoppedByATrunk) {
    const Terrain terrain(highlands());
    const Survey survey = terrain.survey(StackKey::of(ChunkKey::containing(nearest(terrain.land(), "forest"))));
    int stopped = 0;
    for (const RootedPlant& tree : plantsOf(survey)) {
        if (tree.shape->height < 14 || tree.shape->radius > PlantShape::kScatteredRadius || stopped == 3) continue;
        Stroll stroll(highlands(), {{tree.root.x - 2, 3000, tree.root.z}, {0.5, 0, 0.5}, 90});
        stroll.walk({}, 3);
        stroll.walk({0, 0, 1}, 2);
        EXPECT_NEAR(stroll.eye.to(tree.root)[0], 0.33, 0.04);
        ++stopped;
    }
    EXPECT_EQ(stopped, 3);
}

TEST(Walker, FloatsDivesAndClimbsOutOfALake) {
    const BlockPos lake = nearest(Landscape(highlands()), "lake");
    Stroll stroll(highlands(), {{lake.x, lake.y + 50, lake.z}});
    stroll.walk({}, 5);
    EXPECT_TRUE(stroll.walker.isSwimming() && stroll.walker.isAtRest());
    EXPECT_NEAR(stroll.eye.altitude(), stroll.surface().water + 0.55, 0.15);
    stroll.walk({0, -1, 0}, 1);
    EXPECT_LT(stroll.eye.altitude(), stroll.surface().water);
    stroll.walk({}, 5);
    EXPECT_GT(stroll.eye.altitude(), stroll.surface().water);
    for (int second = 0; second < 600 && stroll.walker.isSwimming(); ++second) stroll.walk({0, 0, 1}, 1);
    EXPECT_FALSE(stroll.walker.isSwimming());
}

TEST(Walker, StandsOnTheNewGroundAfterAnEdit) {
    Stroll stroll(plainAt(20), {{kFar, 100, kFar}});
    for (const float height : {700.0F, 3.0F, 4.0F}) {
        stroll.walk({}, 3);
        stroll.walker.enter(stroll.terrain = std::make_shared<const Terrain>(plainAt(height)));
        stroll.walk({}, 0.1);
        EXPECT_NEAR(stroll.feet(), stroll.surface().y, 1e-9);
    }
}

TEST(Walker, StaysInACaveAndLeavesRock) {
    const auto terrain = std::make_shared<const Terrain>(loadWorld("caverns"));
    NearbyBlocks blocks(terrain);
    BlockPos cave = nearest(terrain->land(), "forest");
    const auto isOpen = [&](int up) { return blocks.at({cave.x, cave.y + up, cave.z}) == Block::Air; };
    for (; !isOpen(0) || !isOpen(-1) || !isOpen(-2) || cave.y > surfaceAt(terrain->land(), cave.column()).y - 30;
         ++cave.x)
        cave.y = surfaceAt(terrain->land(), {cave.x + 1, cave.z}).y - 40;
    Stroll inCave(terrain->settings(), {cave, {0.5, 0.9, 0.5}});
    inCave.walk({}, 5);
    EXPECT_LT(inCave.eye.block.y, cave.y + 3);

    Stroll inRock(plainAt(300), {{0, -2000, 0}});
    inRock.walk({}, 0.1);
    EXPECT_NEAR(inRock.feet(), inRock.surface().y, 1e-9);
}

}  // namespace
}  // namespace yonder
