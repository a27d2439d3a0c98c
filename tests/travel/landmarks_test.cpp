#include "yonder/travel/landmarks.hpp"

#include <cmath>

#include "support/drained_worlds.hpp"
#include "yonder/base/parallel.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

TEST(Landmarks, AWaterfallDropsAndALakeIsLevel) {
    const Landscape land(highlands());
    for (const ColumnPos from : kPlaces) {
        const BlockPos fall = nearest(land, "waterfall", from), lake = nearest(land, "lake", from);
        auto lowest = static_cast<float>(fall.y);
        for (const Column& column : land.columns({{fall.x - 24, fall.z - 24}, {48, 48}}, 0)) {
            if (column.water.cover > 0) lowest = std::min(lowest, column.water.level);
        }
        EXPECT_LE(lowest, static_cast<float>(fall.y) - kLeastFall + 1);
        EXPECT_THAT(land.heights({{lake.x - 1, lake.z - 1}, {3, 3}}, HeightLayer::Water), testing::Each(lake.y));
        EXPECT_GT(lake.y, 0);
        EXPECT_EQ(land.column(lake.column()).ground.biome, Biome::Lake);
        EXPECT_FALSE(land.column(nearest(land, "river", lake.column()).column()).water.isLake);
    }
}

TEST(Landmarks, APeakIsTheHighestGroundAround) {
    for (const char* preset : {"highlands", "alps"}) {
        const Landscape land(loadWorld(preset));
        const BlockPos peak = nearest(land, "peak", kPlaces[2]);
        EXPECT_THAT(land.heights({{peak.x - 300, peak.z - 300}, {61, 61}, 10}),
                    testing::Each(testing::Le(land.column(peak.column()).ground.height)));
        EXPECT_GT(peak.y, kPeakRelief);
        EXPECT_EQ(nearest(land, "peak", {peak.x + 90, peak.z - 200}), peak);
    }
}

TEST(Landmarks, AFarBiomeOfDrainedLandIsFoundAndAMissingOneIsNot) {
    const Landscape land(loadWorld("badlands"));
    const BlockPos sea = nearest(land, "ocean", {});
    EXPECT_EQ(land.column(sea.column()).ground.biome, Biome::Ocean);
    EXPECT_GT(std::abs(sea.z), 20'000);
    EXPECT_FALSE(findNearest(land, parseSought("swamp"), {}));
}

TEST(Landmarks, ASearchCanBeStoppedBetweenOneRegionOrRowAndTheNext) {
    WorldSettings sunk;
    sunk.sea.level = 1000;
    sunk.height.amplitude = 0;
    sunk.villages.spacing = 256;
    const Landscape land(sunk);
    for (const char* what : {"village", "desert"}) {
        int steps = 0;  // The radius doubles only ten times.
        const auto stopAtTheHundredth = [&] {
            if (++steps == 100) throw Cancelled();
        };
        EXPECT_THROW(findNearest(land, parseSought(what), {}, stopAtTheHundredth), Cancelled) << what;
    }
}

TEST(Landmarks, LandOfNoiseHasNoLakeOrWaterfall) {
    for (const char* what : {"lake", "waterfall"}) EXPECT_FALSE(findNearest(Landscape({}), parseSought(what), {}));
}

TEST(OpeningView, HighlandsOpensOnWaterAndMountainsOnAnySeed) {
    for (std::uint64_t seed = 500; seed < 525; ++seed) {
        const Landscape land(presetWithSeed("highlands", seed));
        const Pose pose = openingView(land);
        double water = 0, relief = 0;  // The first in radians, summed over five lines of sight.
        for (const double turn : {-30, -15, 0, 15, 30}) {
            const Vector3 way = Pose{.block = {}, .yaw = pose.yaw + turn}.forward();
            std::vector<ColumnPos> line;
            for (int i = 1; i <= 160; ++i)
                line.push_back(
                    {pose.block.x + std::llround(way[0] * i * 40), pose.block.z + std::llround(way[2] * i * 40)});
            double skyline = -0.6, distance = 0;
            for (const Column& column : land.columns(line)) {
                const double rise = column.waterOrGround() - pose.altitude(), angle = rise / (distance += 40);
                if (angle <= skyline) continue;
                water += column.water.stands || column.ground.height < 0 ? angle - skyline : 0;
                relief = std::max(relief, rise);
                skyline = angle;
            }
        }
        EXPECT_GT(water, 0.1) << seed;
        EXPECT_GT(relief, 600) << seed;
    }
}

}  // namespace
}  // namespace yonder
