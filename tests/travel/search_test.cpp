#include "yonder/travel/search.hpp"

#include <cmath>

#include "support/drained_worlds.hpp"
#include "yonder/base/parallel.hpp"

namespace yonder {
namespace {

double distanceOf(BlockPos place, ColumnPos from) {
    return std::hypot(place.x - from.x, place.z - from.z);
}

TEST(Search, FindsTheNearestVillageAndSaysWhenThereIsNone) {
    const Landscape land({});
    const ColumnPos from{5000, 5000};
    const BlockPos found = nearest(land, "Village", from);
    for (const Village& village : land.villagesIn(Area{from, from}.grown(6000)))
        EXPECT_GE(distanceOf(village.centre, from), distanceOf(found, from));
    EXPECT_EQ(land.column(nearest(land, "mesa", kPlaces[2]).column()).ground.biome, Biome::Mesa);
    EXPECT_FALSE(findNearest(Landscape(plainAt(20)), parseSearchTarget("desert"), {}));
    EXPECT_THAT(refusal([&] { return parseSearchTarget("castle"); }),
                HasSubstr("one of village, lake, waterfall, peak, town, bridge, ocean"));
}

TEST(Search, AFarBiomeOfDrainedLandIsFoundAndAMissingOneIsNot) {
    const Landscape land(loadWorld("badlands"));
    const BlockPos sea = nearest(land, "ocean", {});
    EXPECT_EQ(land.column(sea.column()).ground.biome, Biome::Ocean);
    EXPECT_GT(std::abs(sea.z), 20'000);
    EXPECT_FALSE(findNearest(land, parseSearchTarget("swamp"), {}));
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
        EXPECT_THROW(findPlaces(land, parseSearchTarget(what), {}, 1, stopAtTheHundredth), Cancelled) << what;
    }
}

TEST(Search, FindsAStreamThatIsNarrowerThanAnySamplesAreApart) {
    const Landscape dry(presetWithSeed("badlands", 25)), wet(presetWithSeed("highlands", 7511));
    EXPECT_LE(distanceOf(nearest(dry, "river"), {}), distanceOf({-261, 448, -522}, {}) + 1);
    EXPECT_LE(distanceOf(nearest(wet, "river", {7500, 4500}), {7500, 4500}), 532);
    for (const ColumnPos from : kPlaces) {
        const BlockPos found = nearest(wet, "river", from);
        EXPECT_EQ(wet.column(found.column()).ground.biome, Biome::River);
        EXPECT_EQ(nearest(wet, "river", found.column()), found);
        constexpr int kHalf = 350, kStep = 2;
        const std::vector<Column> columns =
            wet.columns({{from.x - kHalf * kStep, from.z - kHalf * kStep}, {2 * kHalf, 2 * kHalf}, kStep}, 0);
        for (int i = 0; i < std::ssize(columns); ++i) {
            if (columns[i].ground.biome != Biome::River) continue;
            ASSERT_GE(std::hypot(i % (2 * kHalf) - kHalf, i / (2 * kHalf) - kHalf) * kStep,
                      distanceOf(found, from) - 16);
        }
    }
}

TEST(Search, ListsSeparatePlacesFromTheNearestOut) {
    const Landscape land(highlands());
    const ColumnPos from{12'000, 17'000};
    for (const char* what : {"village", "lake", "waterfall", "peak", "river", "forest"}) {
        const std::vector<BlockPos> places = findPlaces(land, parseSearchTarget(what), from, 5);
        ASSERT_EQ(places.size(), 5U) << what;
        EXPECT_EQ(places[0], nearest(land, what, from));
        for (std::size_t i = 1; i < places.size(); ++i) {
            EXPECT_GE(distanceOf(places[i], from), distanceOf(places[i - 1], from) - 16) << what;
            for (std::size_t k = 0; k < i; ++k) EXPECT_GT(distanceOf(places[i], places[k].column()), 60) << what;
        }
    }
    EXPECT_EQ(findPlaces(Landscape(plainAt(-50)), {Biome::Ocean}, {}, 3).size(), 1U) << "it is all one sea";
}

}  // namespace
}  // namespace yonder
