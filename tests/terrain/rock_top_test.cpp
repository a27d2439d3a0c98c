#include "yonder/terrain/ground/rock_top.hpp"

#include "support/drained_worlds.hpp"
#include "yonder/look/map_picture.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

TEST(RockTop, HeightsAreTheTopsOfTheBlocksInEveryKindOfWorld) {
    for (const char* preset : {"arches", "alps", "caverns", "floating-islands", "highlands"}) {
        WorldSettings settings = presetWithSeed(preset, 31);
        if (settings.drainage.enabled)
            std::tie(settings.caves.openings, settings.solid.amplitude, settings.cliffs.amplitude) =
                std::tuple(0.0F, 30.0F, 20.0F);
        const Landscape land(settings);
        int moved = 0;
        for (const ColumnPos place : kPlaces) {
            const BlockPos start =
                findNearest(land, parseSearchTarget("meadow"), place).value_or(BlockPos{place.x, 0, place.z});
            for (const std::int64_t step : {1, 13}) {
                const Grid<2> grid{{start.x, start.z}, {70, 60}, step};
                const Surfaces heights = rockHeights(land, grid);
                const std::vector<float> uncut = sampleHeights(land, grid);
                std::vector<ColumnPos> places;
                for (std::size_t i = 0; i < uncut.size(); ++i) places.push_back(placeInGrid(grid, i));
                const std::vector<Surface> truth = surfacesAt(land, places);
                for (std::size_t i = 0; i < uncut.size(); ++i) {
                    ASSERT_NEAR(heights.ground[i], truth[i].y, 1)
                        << preset << " at " << places[i].x << ',' << places[i].z;
                    ASSERT_GE(heights.water[i], std::max(heights.ground[i], 0.0F));
                    ASSERT_GE(heights.ground[i], heightRangeOf(land).low);
                    ASSERT_LE(heights.ground[i], heightRangeOf(land).high);
                    moved += std::abs(heights.ground[i] - uncut[i]) > 2 ? 1 : 0;
                }
            }
        }
        EXPECT_TRUE(moved > 0 || land.settings().islands.thickness > 0) << preset << " proves nothing";
    }
}

TEST(RockTop, OnePlaceHasTheHeightThatAGridGivesIt) {
    const Generator generator(presetWithSeed("arches", 31));
    const Grid<2> grid{{0, 0}, {20, 20}, 30};
    const Heights heights = generator.heights(grid);
    for (std::size_t i = 0; i < heights.ground.size(); ++i)
        ASSERT_EQ(generator.heightAt(placeInGrid(grid, i)), heights.ground[i]);
}

TEST(RockTop, SearchesAndTheMapSeeWhatTheSolidLayerBuilds) {
    WorldSettings settings = plainAt(100);
    const Terrain plain(settings);
    setParameter(settings, "solid.formula", "smoothstep(400, 0, distance(3000, 1000)) * (y > 0)");
    settings.solid.amplitude = 200;
    const Terrain built(settings);
    const Grid<2> grid{{2600, 600}, {25, 25}, 32};
    EXPECT_NE(paintMap(built, grid).pixels, paintMap(plain, grid).pixels);
    EXPECT_NEAR(rockColumns(built.land().wild(), {{3000, 1000}, {1, 1}, 128}, 7)[0].ground.height, 300, 1);

    const Landscape craters(loadWorld("craters"));
    for (const BlockPos peak : findPlaces(craters, parseSearchTarget("peak"), {}, 3)) {
        for (const Surface& near : surfacesAt(craters, placesOver({peak.x - 16, peak.z - 16}, {32, 32}, 9)))
            EXPECT_LE(near.y, peak.y + 1);
    }
}

}  // namespace
}  // namespace yonder
