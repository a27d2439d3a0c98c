// What the Road brush must do, wherever it is drawn.

#include "support/drained_worlds.hpp"
#include "support/editing.hpp"
#include "support/walking.hpp"
#include "yonder/look/map_picture.hpp"
#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/world/region.hpp"

namespace yonder {
namespace {

using country::Point;

WorldSettings withRoad(const WorldSettings& settings, ColumnPos from, ColumnPos to, int size = 80) {
    return withStroke(settings, {Brush::Road, size, {from, to}});
}

std::vector<country::Unbuilt> unbuiltAround(const Landscape& land, ColumnPos place) {
    return land.country()->unbuiltIn(Area{place, place}.grown(9000));
}

/// Of the only road that is drawn there. One that ends in a town may end on any of its streets.
testing::AssertionResult isWalkedFromEndToEnd(const WorldSettings& settings, ColumnPos from, ColumnPos to) {
    constexpr int kNear = 125;
    const auto terrain = std::make_shared<const Terrain>(settings);
    if (const auto gaps = unbuiltAround(terrain->land(), from); !gaps.empty())
        return testing::AssertionFailure() << gaps[0].message;
    const std::vector<BlockPos> course = terrain->land().country()->drawnCourseNear(from, kNear).blocks;
    if (course.empty() || Point::of(course.front().column(), from).length() > kNear ||
        Point::of(course.back().column(), to).length() > kNear)
        return testing::AssertionFailure() << "it stops short";
    return walks(terrain, course);
}

bool isDryBetween(const Landscape& land, ColumnPos from, ColumnPos to) {
    std::vector<ColumnPos> places;
    for (int i = 0; i <= 100; ++i)
        places.push_back({from.x + (to.x - from.x) * i / 100, from.z + (to.z - from.z) * i / 100});
    const std::vector<Column> columns = land.wild().columns(places);
    return std::none_of(columns.begin(), columns.end(), [](const Column& column) {
        return column.ground.height < 0.5F || (column.water.stands && column.water.isLake);
    });
}

TEST(DrawnRoads, NineteenInTwentyOnDryLandAreWalkedFromEndToEnd) {
    constexpr std::array kPresets{"homelands", "highlands", "alps", "default"};
    int tried = 0, walked = 0;
    for (std::uint64_t seed = 7000; tried < 40; ++seed) {
        NoiseRng rng(seed);
        const WorldSettings wild = presetWithSeed(kPresets[tried % kPresets.size()], seed);
        const ColumnPos from{kPlaces[seed % 3].x + rng.between(-40'000, 40'000),
                             kPlaces[seed % 3].z + rng.between(-40'000, 40'000)};
        const ColumnPos to{from.x + rng.between(-3000, 3000), from.z + rng.between(-3000, 3000)};
        if (!isDryBetween(Landscape(wild), from, to)) continue;
        ++tried;
        const WorldSettings drawn = withRoad(wild, from, to, rng.between(50, 200));
        const testing::AssertionResult result = isWalkedFromEndToEnd(drawn, from, to);
        walked += result ? 1 : 0;
        EXPECT_TRUE(result || !unbuiltAround(Landscape(drawn), from).empty())
            << "seed " << seed << " fails in silence: " << result.message();
    }
    EXPECT_GE(walked, 38);
}

TEST(DrawnRoads, CrossMountainsByHairpinsViaductsAndTunnels) {
    const WorldSettings gorge = withRoad(presetWithSeed("homelands", 6424), {-1000, 0}, {1000, 0}, 100);
    EXPECT_TRUE(isWalkedFromEndToEnd(gorge, {-1000, 0}, {1000, 0}));
    EXPECT_TRUE(isWalkedFromEndToEnd(withRoad(loadWorld("highlands"), {27'214, 33'493}, {29'214, 33'493}, 50),
                                     {27'214, 33'493}, {29'214, 33'493}));
    int inTunnels = 0, onBridges = 0, backwards = 0;
    const Landscape land(gorge);
    for (const auto& works : land.country()->drawnRoadsIn({{-1000, 0}, {1000, 0}})) {
        for (const country::Way& way : works->parish().ways) {
            for (std::size_t i = 1; i < way.points.size(); ++i) {
                const country::WayPoint &last = way.points[i - 1], &point = way.points[i];
                inTunnels += point.isTunnel ? 1 : 0;
                onBridges += point.isBridge() ? 1 : 0;
                backwards += point.at.x < last.at.x ? 1 : 0;
                ASSERT_LE(std::abs(point.height - last.height),
                          (point.at - last.at).length() * gorge.roads.gradient + 0.03F);
            }
        }
    }
    EXPECT_GT(std::min({inTunnels, onBridges, backwards}), 10);
}

/// A tunnel once opened straight onto a viaduct's parapet, and a leg began beside the end of the last.
TEST(DrawnRoads, CanBeWalkedThroughTheMouthsOfTunnelsAndFromLegToLeg) {
    for (const auto& [seed, size, from, to] :
         {std::tuple(13U, 99, ColumnPos{-20'429, 13'058}, ColumnPos{-20'746, 16'813}),
          {46U, 127, {31'985, 34'719}, {35'538, 34'715}}})
        EXPECT_TRUE(isWalkedFromEndToEnd(withRoad(presetWithSeed("homelands", seed), from, to, size), from, to))
            << seed;
}

std::size_t roofsAround(const WorldSettings& settings, BlockPos place) {
    const std::vector<Block> blocks =
        readBlocks(Terrain(settings), {{place.x - 200, place.y - 40, place.z - 200}, {400, 100, 400}});
    return static_cast<std::size_t>(std::count_if(blocks.begin(), blocks.end(), [](Block block) {
        return block == Block::RoofTiles || block == Block::Plaster || block == Block::Timber;
    }));
}

TEST(DrawnRoads, JoinATownOrAVillageAndLeaveItsHouses) {
    for (const auto& [preset, what] : {std::pair("homelands", "town"), {"default", "village"}}) {
        const WorldSettings wild = loadWorld(preset);
        for (const BlockPos place : findPlaces(Landscape(wild), parseSearchTarget(what), {-5154, -6522}, 3)) {
            const std::size_t before = roofsAround(wild, place);
            EXPECT_GT(before, 200U) << preset;
            const ColumnPos west{place.x - 300, place.z}, north{place.x + 20, place.z - 300},
                south{place.x - 20, place.z + 300};
            EXPECT_EQ(roofsAround(withRoad(withRoad(wild, west, place.column(), 50), north, south, 50), place), before)
                << preset;
        }
    }
    const ColumnPos town{-5154, -6522}, hill{-5454, -6922};
    EXPECT_TRUE(isWalkedFromEndToEnd(withRoad(loadWorld("homelands"), hill, town), hill, town));
}

TEST(DrawnRoads, BringNoHousesOrFieldsOfTheirOwn) {
    const Landscape land(withRoad(highlands(), {8400, 16'600}, {10'400, 17'600}));
    const auto all = land.country()->earthworksIn({{7000, 15'000}, {12'000, 19'000}});
    ASSERT_FALSE(all.empty());
    for (const auto& works : all) EXPECT_TRUE(works->parish().buildings.empty());
    EXPECT_TRUE(land.country()->parishes().farmlandIn({{7000, 15'000}, {12'000, 19'000}}).empty());
}

TEST(DrawnRoads, DoNotDependOnTheOrderOrOnWhatIsRemembered) {
    const WorldSettings one = withRoad(presetWithSeed("homelands", 6424), {-3000, 0}, {3000, 0});
    const WorldSettings all = withRoad(withRoad(one, {0, -1500}, {200, 1500}), {-900, 800}, {900, -700});
    const Terrain first(all), earlier(one);
    std::vector<std::pair<ChunkKey, std::uint64_t>> expected;
    for (const ColumnPos start : {ColumnPos{-3000, 0}, {0, -1500}, {-900, 800}}) {
        const std::vector<BlockPos> course = first.land().country()->drawnCourseNear(start, 200).blocks;
        for (std::size_t i = 0; i < course.size(); i += 60) {
            const ChunkKey key = ChunkKey::containing(course[i]);
            expected.emplace_back(key, fingerprint(first.generate(key)));
            static_cast<void>(earlier.generate(key));
        }
    }
    ASSERT_GT(expected.size(), 30U);
    const Terrain heir(all, {}, &earlier), fresh(all, {.cacheBytes = 4 << 20});
    std::reverse(expected.begin(), expected.end());
    for (const auto& [key, print] : expected) {
        EXPECT_EQ(fingerprint(heir.generate(key)), print);
        EXPECT_EQ(fingerprint(fresh.generate(key)), print);
    }
}

TEST(DrawnRoads, GoToEachShoreOfAStraitAndMarkTheRestOnTheMap) {
    const WorldSettings strait = withStroke(withStroke(loadWorld("default"), {Brush::Plain, 9000, {{0, 0}}}),
                                            {Brush::Sea, 1200, {{0, -4000}, {0, 4000}}});
    const Terrain terrain(withRoad(strait, {-1100, 0}, {1100, 0}));
    const std::vector<country::Unbuilt> gaps = unbuiltAround(terrain.land(), {});
    ASSERT_EQ(gaps.size(), 1U);
    EXPECT_THAT(gaps[0].message, HasSubstr("that is water"));
    for (const ColumnPos end : {ColumnPos{-1100, 0}, {1100, 0}})
        EXPECT_FALSE(terrain.land().country()->drawnCourseNear(end, 60).blocks.empty());
    const auto redIn = [](const Terrain& world) {
        const Image map = paintMap(world, {{-1200, -200}, {300, 50}, 8}, MapStyle{});
        return std::count_if(map.pixels.begin(), map.pixels.end(),
                             [](Pixel pixel) { return pixel[0] > 220 && pixel[1] < 50; });
    };
    EXPECT_GT(redIn(terrain), 100);
    EXPECT_EQ(redIn(Terrain(strait)), 0);
}

}  // namespace
}  // namespace yonder
