#include "yonder/travel/search.hpp"

#include <cmath>

#include "support/worlds.hpp"
#include "yonder/base/parallel.hpp"

namespace yonder {
namespace {

TEST(Search, FindsTheNearestVillageAndSaysWhenThereIsNone) {
    const Landscape land({});
    const BlockPos found = nearest(land, "Village", {5000, 5000});
    const auto distance = [](BlockPos place) { return std::hypot(place.x - 5000, place.z - 5000); };
    for (const Village& village : villagesIn(land, Area{{5000, 5000}, {5000, 5000}}.grown(6000)))
        EXPECT_GE(distance(village.centre), distance(found));
    EXPECT_EQ(land.column(nearest(land, "mesa", kPlaces[2]).column()).ground.biome, Biome::Mesa);
    EXPECT_FALSE(findNearest(Landscape(plainAt(20)), parseSought("desert"), {}));
    EXPECT_THAT(refusal([&] { return parseSought("castle"); }),
                HasSubstr("one of village, lake, waterfall, peak, ocean"));
}

TEST(Search, AFarBiomeOfDrainedLandIsFoundAndAMissingOneIsNot) {
    const Landscape land(loadWorld("badlands"));
    const BlockPos sea = nearest(land, "ocean", {});
    EXPECT_EQ(land.column(sea.column()).ground.biome, Biome::Ocean);
    EXPECT_GT(std::abs(sea.z), 20'000);
    EXPECT_FALSE(findNearest(land, parseSought("swamp"), {}));
}

TEST(Search, CanBeStoppedBetweenOneRegionOrRowAndTheNext) {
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

}  // namespace
}  // namespace yonder
