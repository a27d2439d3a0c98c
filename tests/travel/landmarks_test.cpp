#include "yonder/travel/landmarks.hpp"

#include "support/drained_worlds.hpp"
#include "yonder/terrain/landscape/grids.hpp"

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
        EXPECT_THAT(sampleHeights(land, {{lake.x - 1, lake.z - 1}, {3, 3}}, HeightLayer::Water), testing::Each(lake.y));
        EXPECT_GT(lake.y, 0);
        EXPECT_EQ(land.column(lake.column()).ground.biome, Biome::Lake);
        EXPECT_FALSE(land.column(nearest(land, "river", lake.column()).column()).water.isLake);
    }
}

TEST(Landmarks, APeakIsTheHighestGroundAround) {
    for (const char* preset : {"highlands", "alps"}) {
        const Landscape land(loadWorld(preset));
        const BlockPos peak = nearest(land, "peak", kPlaces[2]);
        EXPECT_THAT(sampleHeights(land, {{peak.x - 300, peak.z - 300}, {61, 61}, 10}),
                    testing::Each(testing::Le(land.column(peak.column()).ground.height)));
        EXPECT_GT(peak.y, kPeakRelief);
        EXPECT_EQ(nearest(land, "peak", {peak.x + 90, peak.z - 200}), peak);
    }
}

TEST(Landmarks, LandOfNoiseHasNoLakeOrWaterfall) {
    for (const char* what : {"lake", "waterfall"})
        EXPECT_FALSE(findNearest(Landscape({}), parseSearchTarget(what), {}));
}

}  // namespace
}  // namespace yonder
