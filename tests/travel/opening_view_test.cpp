#include "yonder/travel/opening_view.hpp"

#include <cmath>

#include "support/drained_worlds.hpp"
#include "yonder/travel/overlook.hpp"

namespace yonder {
namespace {

TEST(OpeningView, IsAboveLandOnAnySeed) {
    WorldSettings settings;
    for (settings.seed = 0; settings.seed < 25; ++settings.seed) {
        const Landscape land(settings);
        const Pose pose = openingView(land);
        const float ground = land.column(pose.block.column()).upper().height;
        EXPECT_GT(ground, 0);
        EXPECT_GT(pose.altitude(), ground + 40);
    }
}

TEST(OpeningView, HighlandsOpensOnWaterAndMountainsOnAnySeed) {
    for (std::uint64_t seed = 500; seed < 525; ++seed) {
        const Landscape land(presetWithSeed("highlands", seed));
        const Pose pose = openingView(land);
        double water = 0, relief = 0;  // The first in radians, summed over five lines of sight.
        for (const double turn : {-30, -15, 0, 15, 30}) {
            const Vector3 way = pose.ahead(turn);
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

TEST(Overlook, IsNeverInsideTheClouds) {
    const Landscape land(plainAt(20));
    for (int radius = 500; radius < 8000; radius += 250) {
        const double altitude = overlook(land, Area().grown(radius)).altitude();
        EXPECT_TRUE(altitude <= kUnderTheClouds || altitude >= kOverTheClouds) << radius;
    }
}

}  // namespace
}  // namespace yonder
