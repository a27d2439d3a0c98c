// What drawn land must be like. Its water is in drainage_test.cpp and water_test.cpp.

#include <fmt/format.h>

#include <numeric>

#include "support/drawn_worlds.hpp"
#include "support/sketch_measures.hpp"
#include "yonder/terrain/country/villages/villages.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/sketch/area_index.hpp"
#include "yonder/terrain/world/region.hpp"

namespace yonder {
namespace {

using testing::Each, testing::Gt, testing::Lt;

std::vector<float> heightsAround(const Landscape& land, ColumnPos middle, int radius) {
    constexpr int kSide = 41;
    return sampleHeights(
        land, {{middle.x - radius, middle.z - radius}, {kSide, kSide}, std::max(2 * radius / (kSide - 1), 1)});
}

float meanAround(const Landscape& land, ColumnPos middle, int radius) {
    const std::vector<float> heights = heightsAround(land, middle, radius);
    return std::accumulate(heights.begin(), heights.end(), 0.0F) / static_cast<float>(heights.size());
}

TEST(Sketch, LandFollowsRandomIslands) {
    std::uint64_t seed = 1;
    for (const DrawnAs way : {DrawnAs::Strokes, DrawnAs::Picture}) {
        for (const int across : {3000, 5000, 9000}) {
            const SketchMeasures measures = measureRandomIsland(seed++, across, way);
            EXPECT_GE(measures.overlap, 0.97) << seed;
            EXPECT_GE(measures.correlation, 0.75) << seed;
            EXPECT_LE(measures.inPits, 0.015) << seed;
            EXPECT_GE(measures.riverKept.value_or(1), 0.8) << seed;
        }
    }
}

TEST(Sketch, EachBrushMeansTheSameOnAnyWorldAnywhere) {
    for (const char* preset : {"homelands", "highlands", "fjords", "default", "classic"}) {
        for (const ColumnPos at : {kPlaces[0], kPlaces[2]}) {
            const auto with = [&](const char* brush, bool openSea) {
                return drawnOn(loadWorld(preset), fmt::format("{},3000,{},{}", brush, at.x, at.z), openSea);
            };
            SCOPED_TRACE(fmt::format("{} at {}", preset, at.x));
            EXPECT_THAT(heightsAround(Landscape(with("sea", false)), at, 900), Each(Lt(0)));
            EXPECT_THAT(heightsAround(Landscape(with("sea", true)), at, 9000), Each(Lt(0)));
            const float plain = meanAround(Landscape(with("plain", true)), at, 500);
            const float hills = meanAround(Landscape(with("hills", true)), at, 500);
            EXPECT_GT(plain, 0);
            EXPECT_GT(hills, 1.3F * plain);
            EXPECT_GT(meanAround(Landscape(with("mountains", true)), at, 500), 1.5F * hills);
        }
    }
}

TEST(Sketch, AStrokeMovesTheCoastOnlyWhereItIsDrawn) {
    for (const char* preset : {"homelands", "highlands", "fjords", "default"}) {
        const Landscape before(loadWorld(preset));
        const ColumnPos at = nearest(before, "beach").column();
        const Grid<2> grid{{at.x - 6400, at.z - 6400}, {160, 160}, 80};
        const std::vector<float> was = sampleHeights(before, grid, HeightLayer::Water);
        for (const char* brush : {"sea", "mountains"}) {
            const Landscape after(drawnOn(before.settings(), fmt::format("{},2000,{},{}", brush, at.x, at.z)));
            const std::vector<float> is = sampleHeights(after, grid, HeightLayer::Water);
            int inside = 0, outside = 0;
            for (int i = 0; i < 160 * 160; ++i) {
                const int x = i % 160 - 80, z = i / 160 - 80;
                (x * x + z * z < 15 * 15 ? inside : outside) += (was[i] > 0) != (is[i] > 0) ? 1 : 0;
            }
            // The mouths of rivers shift a little.
            EXPECT_GT(inside, 10) << preset << ' ' << brush;
            EXPECT_LT(outside, 160 * 160 / 200) << preset << ' ' << brush;
        }
    }
}

TEST(Sketch, LeavesFarLandExactlyAsItWas) {
    for (const char* preset : {"homelands", "highlands", "default"}) {
        const Landscape before(loadWorld(preset)),
            after(drawnOn(loadWorld(preset), "mountains,5000,0,0,4000,0.river,200,0,0,0,5000"));
        EXPECT_EQ(heightsAround(before, {150'000, 0}, 3000), heightsAround(after, {150'000, 0}, 3000)) << preset;
    }
}

TEST(Sketch, TheEraserBringsBackTheWorldsOwnCoast) {
    const Landscape erased(drawnOn(loadWorld("homelands"), "mountains,2000,0,0,3000,0.eraser,2600,3000,0", true));
    EXPECT_THAT(heightsAround(erased, {0, 0}, 500), Each(Gt(0)));
    EXPECT_THAT(heightsAround(erased, {3000, 0}, 800), Each(Lt(0)));
}

TEST(Sketch, ANewSeedKeepsTheDrawingAndChangesTheRest) {
    const Landscape first(presetWithSeed("crescent", 1)), second(presetWithSeed("crescent", 2));
    const std::vector<float> a = heightsAround(first, {}, 4000), b = heightsAround(second, {}, 4000);
    int land = 0, moved = 0, changed = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        land += a[i] > 0 ? 1 : 0;
        moved += (a[i] > 0) != (b[i] > 0) ? 1 : 0;
        changed += a[i] > 0 && std::abs(a[i] - b[i]) > 3 ? 1 : 0;
    }
    EXPECT_LT(moved, land / 12);
    EXPECT_GT(changed, land / 2);
}

TEST(Sketch, ASmallIslandHasStreamsAndASummit) {
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
        const Landscape land(drawnOn(presetWithSeed("homelands", seed), "plain,3000,0,0.mountains,1800,0,0", true));
        const std::vector<float> heights = heightsAround(land, {}, 1000),
                                 widths = sampleRiverWidths(land, {{-1500, -1500}, {150, 150}, 20});
        EXPECT_GT(*std::max_element(heights.begin(), heights.end()), 400) << seed;
        EXPECT_GT(20 * std::count_if(widths.begin(), widths.end(), [](float width) { return width > 0; }), 1500)
            << seed;
    }
}

TEST(Sketch, DrawnLandHasLakesFallsForestsAndVillages) {
    const Landscape land(
        drawnOn(loadWorld("homelands"), "plain,10000,-5000,0,10000,0.mountains,7000,-4000,-2000,6000,0", true));
    for (const char* what : {"lake", "waterfall", "forest", "village"})
        EXPECT_TRUE(findNearest(land, parseSearchTarget(what), {}).has_value()) << what;
}

TEST(Sketch, ARiverDrawnOverAMountainCutsAGorge) {
    const std::string island = "plain,6000,-2000,0,4000,0.mountains,2500,0,-2000,0,4000";
    const Landscape whole(drawnOn(loadWorld("homelands"), island, true));
    // From the sea: it may be drawn either way.
    const Landscape cut(drawnOn(loadWorld("homelands"), island + ".river,200,5500,0,-8000,0", true));
    const Grid<2> across{{0, -700}, {1, 141}, 10};
    const std::vector<float> was = sampleHeights(whole, across), is = sampleHeights(cut, across);
    const auto bottom = std::min_element(is.begin(), is.end());
    EXPECT_NEAR(static_cast<double>(bottom - is.begin()), 70, 15);
    EXPECT_LT(*bottom, was[bottom - is.begin()] - 200);
    EXPECT_GT(std::min(*std::max_element(is.begin(), bottom), *std::max_element(bottom, is.end())), *bottom + 200);
}

TEST(Sketch, ForestAndOpenGroundDecideTheTrees) {
    for (const char* preset : {"homelands", "default"}) {
        const auto logs = [&](const char* brush) {
            const Terrain terrain(drawnOn(loadWorld(preset), fmt::format("plain,3000,0,0.{},1000,0,0", brush), true));
            const std::vector<Block> blocks = readBlocks(terrain, {{-80, 0, -80}, {160, 120, 160}});
            return std::count_if(blocks.begin(), blocks.end(),
                                 [](Block block) { return blockName(block).ends_with("log"); });
        };
        EXPECT_EQ(logs("open"), 0) << preset;
        EXPECT_GT(logs("forest"), 500) << preset;
    }
}

TEST(Sketch, ExactHeightsAreAtEachPixelsCentreAndBlendOutside) {
    NoiseRng rng(5);
    const Greys greys = randomIslandPicture(rng, 64);
    for (const char* preset : {"default", "alps", "canyons", "floating-islands"}) {
        WorldSettings settings = loadWorld(preset);
        settings.islands.thickness = 0;
        const Landscape before(settings);
        setDrawing(settings, {PlacedPicture{unsavedPicture(greys), {kFar, -512}, {1024, 1024}, 0, {{-20, 400}}}, {}});
        const Landscape land(settings);
        const std::vector<float> heights = sampleHeights(land, {{kFar + 8, -504}, {64, 64}, 16});
        for (std::size_t i = 0; i < heights.size(); ++i)
            ASSERT_NEAR(heights[i], -20 + 420 * static_cast<float>(greys.values[i]) / Greys::kWhite, 0.01)
                << preset << i;
        const Grid<2> outward{{kFar + 1020, 0}, {300, 1}, 1};
        const std::vector<float> row = sampleHeights(land, outward), own = sampleHeights(before, outward);
        for (std::size_t i = 1; i < row.size(); ++i)
            EXPECT_LT(std::abs(row[i] - row[i - 1]), std::abs(own[i] - own[i - 1]) + 12);
        EXPECT_EQ(row.back(), own.back());
    }
}

TEST(AreaIndex, FindsWhatASearchOfAllWould) {
    NoiseRng rng(3);
    const auto randomArea = [&] {
        const ColumnPos around = kPlaces[rng() % kPlaces.size()];
        const ColumnPos corner{around.x + rng.between(0, 5000), around.z + rng.between(0, 5000)};
        return Area{corner, corner}.grown(rng.between(0, 400));
    };
    std::vector<Area> areas(500);
    std::generate(areas.begin(), areas.end(), randomArea);
    const AreaIndex index(areas);
    for (int trial = 0; trial < 200; ++trial) {
        const Area wanted = randomArea();
        std::vector<std::size_t> expected;
        for (std::size_t i = 0; i < areas.size(); ++i) {
            if (areas[i].overlaps(wanted)) expected.push_back(i);
        }
        ASSERT_EQ(index.overlapping(wanted), expected);
    }
}

}  // namespace
}  // namespace yonder
