// The rock of steep faces, and what new worlds promise of shores, sand and falls.

#include <set>

#include "support/box.hpp"
#include "support/drained_worlds.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/landscape/grids.hpp"

namespace yonder {
namespace {

WorldSettings withoutCrags(WorldSettings settings) {
    settings.crags.enabled = false;
    return settings;
}

/// The same columns of a world with crags, and without.
struct Faces {
    Faces(const WorldSettings& settings, const Grid<2>& grid, int level)
        : broken(Landscape(settings).wild().columns(grid, level)),
          smooth(Landscape(withoutCrags(settings)).wild().columns(grid, level)) {}

    /// Of the places for which `among` holds without crags, the share for which `holds` does with them.
    [[nodiscard]] double share(auto among, auto holds) const {
        double some = 0, all = 0;
        for (std::size_t i = 0; i < smooth.size(); ++i) {
            if (!among(smooth[i])) continue;
            ++all;
            some += holds(broken[i]) ? 1 : 0;
        }
        EXPECT_GT(all, 200);
        return some / all;
    }

    std::vector<Column> broken, smooth;
};

TEST(Crags, BreakASteepRampIntoLedgesAndWallsNearAndFar) {
    for (const ColumnPos from : {kPlaces[0], kPlaces[2]}) {
        const WorldSettings settings = presetWithSeed("homelands", 31);
        const BlockPos peak = nearest(Landscape(withoutCrags(settings)), "peak", from);
        for (const int level : {0, 3}) {
            const int side = level == 0 ? 500 : 200, half = side / 2 << level;
            const Faces faces(settings, {{peak.x - half, peak.z - half}, {side, side}, 1 << level}, level);
            const auto isRamp = [](const Column& column) { return std::abs(column.ground.slope() - 1.4F) < 0.4F; };
            EXPECT_GT(faces.share(isRamp, [](const Column& column) { return column.ground.slope() < 0.7F; }), 0.06)
                << level;
            EXPECT_GT(faces.share(isRamp, [](const Column& column) { return column.ground.slope() > 2.8F; }), 0.06)
                << level;
        }
    }
}

TEST(Crags, OnlyAddRockAndLeaveRiversAndLakesAsTheyWere) {
    for (std::uint64_t seed = 40; seed < 43; ++seed) {
        const WorldSettings settings = presetWithSeed("homelands", seed);
        const Landscape land(settings);
        const HeightRange range = heightRangeOf(land);
        for (const char* what : {"waterfall", "lake"}) {
            const BlockPos place = nearest(land, what);
            const Faces faces(settings, {{place.x - 150, place.z - 150}, {300, 300}}, 0);
            for (std::size_t i = 0; i < faces.smooth.size(); ++i) {
                const Column &before = faces.smooth[i], &after = faces.broken[i];
                ASSERT_GE(after.ground.height, before.ground.height);
                ASSERT_LE(after.ground.height, range.high);
                ASSERT_EQ(after.water.level, before.water.level) << seed << ' ' << what << ' ' << i;
            }
        }
    }
}

TEST(Crags, StandAsCliffsAndStacksWhereMountainsMeetTheSea) {
    WorldSettings settings = presetWithSeed("isles", 713);
    const Grid<2> coast{{10'900, 600}, {400, 400}, 3};
    const auto isByTheSea = [](const Column& column) { return std::abs(column.ground.height - 12) < 3; };
    const auto isSea = [](const Column& column) { return column.ground.height < -1; };
    const auto isHigh = [](const Column& column) { return column.ground.height > 28; };
    const auto isDry = [](const Column& column) { return column.ground.height > 0; };
    const Faces faces(settings, coast, 0);
    EXPECT_GT(faces.share(isByTheSea, isHigh), 0.05);
    EXPECT_GT(faces.share(isSea, isDry), 0.001);
    EXPECT_LT(faces.share(isSea, isDry), 0.04);
    settings.crags.seaCliffs = 0;
    const Faces low(settings, coast, 0);
    EXPECT_EQ(low.share(isSea, isDry), 0);
    EXPECT_LT(low.share(isByTheSea, isHigh), faces.share(isByTheSea, isHigh) / 2);
}

TEST(Crags, DropBareBouldersAndScree) {
    WorldSettings settings = presetWithSeed("homelands", 31);
    const BlockPos fall = nearest(Landscape(settings), "waterfall");
    const Grid<2> grid{{fall.x - 300, fall.z - 300}, {600, 600}};
    const Faces faces(settings, grid, 0);
    const auto isGravel = [](const Column& column) { return column.ground.top == Block::Gravel; };
    EXPECT_GT(faces.share(std::not_fn(isGravel), isGravel), 0.003);

    settings.crags.boulders = 0;
    const std::vector<Column> swept = Landscape(settings).columns(grid, 0);
    int boulders = 0;
    for (std::size_t i = 0; i < swept.size(); ++i) {
        if (faces.broken[i].ground.height < swept[i].ground.height + 1) continue;
        ++boulders;
        ASSERT_TRUE((isOneOf<Block::Air, Block::Snow>(faces.broken[i].ground.top)));
    }
    EXPECT_GT(boulders, 300);
}

/// Dry places that are lower than a lake two blocks away.
int pitsBehindShores(const WorldSettings& settings, ColumnPos middle) {
    constexpr int kSide = 300;
    const std::vector<Column> columns =
        Landscape(settings).columns({{middle.x - kSide / 2, middle.z - kSide / 2}, {kSide, kSide}}, 0);
    int pits = 0;
    for (int i = 2 * kSide; i < (kSide - 2) * kSide; ++i) {
        if (columns[i].water.stands || i % kSide < 2 || i % kSide >= kSide - 2) continue;
        for (const int step : {-2, 2, -2 * kSide, 2 * kSide}) {
            const Water& water = columns[i + step].water;
            pits += water.isLake && columns[i].ground.height < water.level - 2 ? 1 : 0;
        }
    }
    return pits;
}

TEST(Terraces, DoNotUndercutAShoreThatTheyKeep) {
    WorldSettings settings = presetWithSeed("badlands", 4514);
    EXPECT_GT(pitsBehindShores(settings, {2711, 7624}), 20);
    settings.mesas.keepShores = true;
    EXPECT_EQ(pitsBehindShores(settings, {2711, 7624}), 0);
    for (settings.seed = 50; settings.seed < 58; ++settings.seed)
        EXPECT_EQ(pitsBehindShores(settings, nearest(Landscape(settings), "lake").column()), 0) << settings.seed;
}

int hangingSand(const WorldSettings& settings) {
    const Terrain terrain(settings);
    const Box box(terrain, {0, settings.islands.thickness > 0 ? 300 : terrain.land().column({0, 0}).groundVoxel(0), 0},
                  110, 40, 40);
    int count = 0;
    for (int i = box.side * box.side; i < std::ssize(box.blocks); ++i)
        count += isLoose(box.blocks[i]) && !isOpaque(box.blocks[i - box.side * box.side]) ? 1 : 0;
    return count;
}

TEST(Sand, DoesNotHangOverCavesOrUnderIslandsIfItIsHeld) {
    WorldSettings caves = loadWorld("badlands"), islands = loadWorld("floating-islands");
    caves.caves.openings = 1;
    islands.islands.altitude = 300;
    islands.temperature = caves.temperature;
    islands.moisture = caves.moisture;
    islands.islands.threshold = 0;
    islands.islands.spread = 0;
    islands.islands.thickness = 8;
    islands.islands.layer.noise.wavelength = 150;
    for (WorldSettings settings : {caves, islands}) {
        EXPECT_GT(hangingSand(settings), 5) << settings.islands.thickness;
        settings.rock.holdsSand = true;
        EXPECT_EQ(hangingSand(settings), 0);
    }
}

/// The greatest step down from one column of water to the next, and how many different levels stand over such steps.
std::pair<float, std::size_t> stepsOfFall(const WorldSettings& settings, BlockPos fall) {
    constexpr int kSide = 40;
    const std::vector<Column> columns = Landscape(settings).columns({{fall.x - 20, fall.z - 20}, {kSide, kSide}}, 0);
    std::set<float> lips;
    float greatest = 0;
    for (int i = kSide; i < kSide * kSide; ++i) {
        for (const int before : {i - 1, i - kSide}) {
            const auto [low, high] = std::minmax(columns[i].water.level, columns[before].water.level);
            if (low == 0 || high - low < 3 || i % kSide == 0) continue;
            greatest = std::max(greatest, high - low);
            lips.insert(high);
        }
    }
    return {greatest, lips.size()};
}

TEST(Cascades, BreakAFallIntoLowerStepsOfManyHeights) {
    WorldSettings settings = presetWithSeed("highlands", parseSeed("quince"));
    const auto [sheer, few] = stepsOfFall(settings, {675, 0, 196});
    settings.drainage.cascades = 0.8F;
    const auto [broken, many] = stepsOfFall(settings, {675, 0, 196});
    EXPECT_LT(broken, sheer * 0.8F);
    EXPECT_GT(many, few);
}

}  // namespace
}  // namespace yonder
