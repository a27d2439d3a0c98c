#include "support/drained_worlds.hpp"
#include "support/editing.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/travel/road_course.hpp"

namespace yonder {
namespace {

/// Gentle land, where nobody lives.
WorldSettings emptyLand() {
    WorldSettings settings = presetWithSeed("homelands", 3);
    settings.settlements.enabled = false;
    settings.villages.chance = 0;
    return settings;
}

constexpr ColumnPos kWestEnd{-6000, -5000}, kBend{-4000, -5000}, kSouthEnd{-4000, -3200};

TEST(DrawnCountry, APinFoundsASettlementOfItsSizeAndTheEraserTakesItAway) {
    const WorldSettings town = withStroke(emptyLand(), {Brush::Village, 500, {kBend}});
    const BlockPos found = nearest(Landscape(town), "town");
    EXPECT_LT(std::hypot(found.x - kBend.x, found.z - kBend.z), 70);
    const Landscape hamlet(withStroke(emptyLand(), {Brush::Village, 150, {kBend}}));
    EXPECT_TRUE(findNearest(hamlet, parseSearchTarget("village"), kBend));
    EXPECT_FALSE(findNearest(hamlet, parseSearchTarget("town"), kBend));
    EXPECT_FALSE(
        findNearest(Landscape(withStroke(town, {Brush::Eraser, 200, {kBend}})), parseSearchTarget("town"), kBend));
    EXPECT_EQ(refusal([] {
                  return withStroke({}, {Brush::Village, 100, {kBend, kWestEnd}});
              }),
              "a village is one point");
}

TEST(DrawnCountry, ARoadKeepsToItsStrokeFromEndToEnd) {
    for (const bool isPeopled : {false, true}) {
        WorldSettings settings = withStroke(emptyLand(), {Brush::Road, 80, {kWestEnd, kBend, kSouthEnd}});
        settings.settlements.enabled = isPeopled;
        const Landscape land(settings);
        const auto hasRoadNear = [&](ColumnPos place) {
            const std::vector<Column> near = land.columns({{place.x - 96, place.z - 96}, {25, 25}, 8}, 3);
            return std::any_of(near.begin(), near.end(),
                               [](const Column& column) { return column.works.use == LandUse::Road; });
        };
        for (int along = 0; along <= 1800; along += 100) {
            EXPECT_TRUE(hasRoadNear({kWestEnd.x + along, kWestEnd.z})) << along;
            EXPECT_TRUE(hasRoadNear({kBend.x, kBend.z + along})) << along;
        }
        if (isPeopled) continue;
        EXPECT_FALSE(hasRoadNear({-5000, -4100})) << "it must not cut the corner";
        const std::vector<BlockPos> course = roadCourse(land, kWestEnd, {1, 0}, 20);
        ASSERT_FALSE(course.empty());
        EXPECT_LT(std::hypot(course.back().x - kSouthEnd.x, course.back().z - kSouthEnd.z), 100);
    }
}

TEST(DrawnCountry, RoadsPastTheLimitAreRefused) {
    const Stroke road{Brush::Road, 80, {{0, 0}, {900'000, 0}, {0, 0}, {900'000, 0}}};
    EXPECT_THAT(refusal([&] { return withStroke({}, road); }), HasSubstr("roads may be at most 2000000 blocks"));
}

TEST(Fields, DoNotClimbRockThatStandsInThem) {
    const Terrain terrain(loadWorld(YONDER_SOURCE_DIR "/docs/tutorial.toml"));
    const Region region{{20'500, 0, 30'380}, {200, 150, 200}};
    const std::vector<Block> blocks = readBlocks(terrain, region);
    const auto high = blocks.begin() + 50 * 200 * 200;  // Only a tower reaches there.
    EXPECT_GT(std::count_if(blocks.begin(), high, isCrop), 1000);
    EXPECT_GT(std::count(high, blocks.end(), Block::Grass), 100);
    EXPECT_EQ(std::count_if(high, blocks.end(), isCrop), 0);
}

/// Of the settlement that is drawn there.
std::size_t housesAt(const Landscape& land, ColumnPos pin) {
    const auto works = land.country()->parishes().earthworksOf(country::CellKey::of(pin));
    return works->parish().settlements.empty() ? 0 : works->parish().settlements[0].doors.size();
}

TEST(DrawnCountry, ATownMakesRoomForItselfAndMovesNoWater) {
    int tried = 0, towns = 0;
    for (std::uint64_t seed = 6424; tried < 40; ++seed) {
        const WorldSettings wild = presetWithSeed(seed % 4 == 1 ? "alps" : "homelands", seed);
        const ColumnPos pin = kPlaces[(seed - 6424) % 3];
        const Grid<2> grid = gridAround(pin, 60, 7);
        const Landscape bare(wild);
        if (bare.column(pin).water.stands || bare.column(pin).ground.height < 1) continue;
        const Landscape land(withStroke(wild, {Brush::Village, 400, {pin}}));
        ++tried;
        towns += housesAt(land, pin) >= 20 ? 1 : 0;
        EXPECT_GE(housesAt(land, pin), seed == 6424 ? 20U : 3U) << seed;
        const std::vector<Column> before = bare.wild().columns(grid, 0), after = land.wild().columns(grid, 0);
        for (std::size_t i = 0; i < before.size(); ++i) {
            ASSERT_EQ(after[i].waterVoxel(0), before[i].waterVoxel(0)) << seed;
            ASSERT_EQ(after[i].ground.height > 0, before[i].ground.height > 0) << seed;
        }
    }
    EXPECT_GE(towns, 38);
}

}  // namespace
}  // namespace yonder
