#include "yonder/travel/outlook.hpp"

#include "support/drained_worlds.hpp"
#include "support/worlds.hpp"
#include "yonder/io/world.hpp"
#include "yonder/travel/eye.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

/// How far the middle of the picture gets before it meets a block, up to 150.
int blocksAhead(const Landscape& land, Pose pose) {
    const Vector3 step = pose.forward();
    int blocks = 0;
    for (; blocks < 150 && !eyePlaceAt(land, pose).inRock; ++blocks) pose.move(step);
    return blocks;
}

TEST(Outlook, ANewSeedLeavesAView) {
    int blockedIfLeft = 0;
    for (const char* preset : {"default", "alps", "canyons", "floating-islands"}) {
        WorldSettings settings = loadWorld(preset);
        const Landscape before(settings);
        const Pose pose = openingView(before);
        for (settings.seed = 100; settings.seed < 130; ++settings.seed) {
            const Landscape after(settings);
            blockedIfLeft += blocksAhead(after, pose) < 150 ? 1 : 0;
            const Pose moved = afterEdit(before, after, pose);
            EXPECT_EQ(blocksAhead(after, moved), 150) << preset << ' ' << settings.seed;
            EXPECT_EQ(moved.block.column(), pose.block.column());
            EXPECT_EQ(blocksAhead(after, openingView(after)), 150) << preset << ' ' << settings.seed;
        }
    }
    EXPECT_GT(blockedIfLeft, 30);
}

TEST(Outlook, AnEditMovesOnlyACameraThatItBuries) {
    const Landscape before({});
    WorldSettings settings;
    settings.trees.density = 2;
    Pose onTheGround;
    parsePlace("4500,~2,-700", before, onTheGround);
    const Pose inACave{{872, 10, 3042}};
    for (const Pose& pose : {onTheGround, inACave}) EXPECT_EQ(afterEdit(before, Landscape(settings), pose), pose);

    settings.sea.level = -150;
    const Landscape risen(settings);
    for (const Pose& pose : {onTheGround, inACave}) EXPECT_EQ(blocksAhead(risen, afterEdit(before, risen, pose)), 150);
}

TEST(Outlook, AWaterfallIsInTheMiddleOfThePictureWithNoRockInTheWay) {
    for (std::uint64_t seed = 600; seed < 612; ++seed) {
        const Landscape land(presetWithSeed(kDrainedPresets[seed % 2], seed));
        const BlockPos lip = nearest(land, "waterfall");
        Pose pose = lookingAt(land, lip, static_cast<double>(seed) * 37);
        const auto range = [&] {
            const auto [x, y, z] = pose.to(lip);
            return std::hypot(x, y, z);
        };
        for (int step = 0; step < 300 && range() > 10 && !eyePlaceAt(land, pose).inRock; ++step)
            pose.move(pose.forward());
        EXPECT_LE(range(), 10) << seed;
    }
}

TEST(Outlook, ThePlaceInSightIsTheLandThatIsLookedAtAndNotTheSeaBelow) {
    const Landscape plain(plainAt(100));
    for (const ColumnPos place : kPlaces) {
        const ColumnPos seen = placeInSight(plain, {{place.x, 1100, place.z}, {}, 90, -45}, 32768).value();
        EXPECT_NEAR(blocksBetween(place.x, seen.x), 1000, 40);
        EXPECT_NEAR(blocksBetween(place.z, seen.z), 0, 1);
    }
    EXPECT_FALSE(placeInSight(plain, {{0, 1100, 0}, {}, 0, 60}, 32768));
    for (const char* preset : {"homelands", "crescent", "isles", "archipelago"}) {
        const Landscape land(loadWorld(preset));
        EXPECT_GE(surfaceAt(land, placeInSight(land, openingView(land), 32768).value()).y, 0) << preset;
    }
}

}  // namespace
}  // namespace yonder
