// What the water of drained land must be like.

#include "support/box.hpp"
#include "support/drawn_worlds.hpp"
#include "support/properties.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/river_course.hpp"

namespace yonder {
namespace {

/// Returns how many blocks of water above the sea it has looked at.
int expectWaterIsHeld(const Box& box) {
    const auto fallsToWater = [&](int x, int y, int z) {
        while (y >= 0 && box.at(x, y, z) == Block::Air) --y;
        // The crown of a tree may hang over a fall.
        while (y >= 0 && (box.at(x, y, z) == Block::Air || box.at(x, y, z) >= Block::Log)) --y;
        return y < 0 || box.at(x, y, z) == Block::Water;
    };
    int raised = 0;
    for (int i = box.side * box.side; i < std::ssize(box.blocks); ++i) {
        const int x = i % box.side, z = i / box.side % box.side, y = i / (box.side * box.side);
        if (box.blocks[i] != Block::Water || std::min(x, z) == 0 || std::max(x, z) == box.side - 1) continue;
        raised += box.region.min.y + y >= 0 ? 1 : 0;
        bool held = box.at(x, y - 1, z) != Block::Air;
        for (const auto [dx, dz] : {std::array{1, 0}, {-1, 0}, {0, 1}, {0, -1}})
            held = held && (box.at(x + dx, y, z + dz) != Block::Air || fallsToWater(x + dx, y, z + dz));
        if (held) continue;
        ADD_FAILURE() << "loose water at " << box.region.min.x + x << ',' << box.region.min.y + y << ','
                      << box.region.min.z + z;
        break;
    }
    return raised;
}

/// Likewise, around the water's surface at a place, to `below` blocks under it.
int expectRiverIsHeld(const Terrain& terrain, ColumnPos place, int below) {
    const int level = terrain.land().column(place).waterVoxel(0);
    return expectWaterIsHeld({terrain, {place.x, level, place.z}, 30, below, 10});
}

TEST(Water, IsHeldAtFallsLakesAndAlongRivers) {
    for (std::uint64_t seed = 200; seed < 212; ++seed) {
        const Terrain terrain(presetWithSeed(seed < 209 ? kDrainedPresets[seed % 3] : "homelands", seed));
        const BlockPos fall = nearest(terrain.land(), "waterfall", kPlaces[seed / 3 % 3]);
        EXPECT_GT(expectWaterIsHeld({terrain, fall, 40, 120, 30}), 100);
        // From a lake down: its shore, its sill, and the river to its mouth.
        const auto course = riverCourse(terrain.land(), nearest(terrain.land(), "lake", fall.column()).column(), 64);
        int raised = 0;
        for (std::size_t i = 0; i < course.size(); i += 1 + i / 3) {
            const int level = surfaceAt(terrain.land(), course[i]).standing();
            raised += expectWaterIsHeld({terrain, {course[i].x, level, course[i].z}, 45, 25, 12});
        }
        EXPECT_GT(raised, 1000) << seed;
    }
}

TEST(Water, IsHeldAtBridgesAndFlowsUnderThem) {
    for (std::uint64_t seed = 220; seed < 226; ++seed) {
        WorldSettings settings = presetWithSeed(seed % 3 == 0 ? "isles" : "homelands", seed);
        const Terrain terrain(settings);
        settings.settlements.enabled = false;
        const Landscape wild(settings);
        const std::vector<BlockPos> bridges =
            findPlaces(terrain.land(), parseSearchTarget("bridge"), kPlaces[seed / 2 % 3], 12);
        ASSERT_EQ(bridges.size(), 12U);
        for (const BlockPos bridge : bridges) {
            const Box box(terrain, bridge, 24, 44, 6);
            expectWaterIsHeld(box);
            EXPECT_EQ(box.at(24, 43, 24), Block::Paving) << formatPlace({bridge});
            EXPECT_EQ(surfaceAt(terrain.land(), bridge.column()).standing(), bridge.y);
            // Only piers take any of the water.
            int before = 0, after = 0;
            const std::vector<Column> columns = wild.columns({{bridge.x - 6, bridge.z - 6}, {13, 13}}, 0);
            for (int i = 0; i < 13 * 13; ++i) {
                const int surface = columns[i].waterVoxel(0), y = surface - 1 - static_cast<int>(box.region.min.y);
                if (columns[i].groundVoxel(0) >= surface || y < 0 || y >= box.height) continue;
                ++before;
                after += box.at(18 + i % 13, y, 18 + i / 13) == Block::Water ? 1 : 0;
            }
            EXPECT_GE(after, before * 2 / 3) << formatPlace({bridge});
        }
    }
}

TEST(Water, IsHeldWithAnySettings) {
    int raised = 0;
    EXPECT_TRUE(holdsForAll(60, [&](NoiseRng& rng) {
        WorldSettings settings = randomSettings(rng, rng.unit() * 0.6F);
        settings.drainage.enabled = true;
        const Terrain terrain(settings);
        const auto course = riverCourse(terrain.land(), {rng.between(0, 99'999), rng.between(0, 99'999)}, 64);
        for (std::size_t i = 0; i < course.size(); i += 1 + course.size() / 4)
            raised += expectRiverIsHeld(terrain, course[i], 30);
        return !testing::Test::HasFailure();
    }));
    EXPECT_GT(raised, 20'000);
}

TEST(Water, IsHeldUnderRandomStrokes) {
    int raised = 0;
    EXPECT_TRUE(holdsForAll(20, [&](NoiseRng& rng) {
        const Scribbled world = scribbledWorld(rng);
        const Terrain terrain(world.settings);
        for (const Stroke& stroke : drawingOf(world.settings).strokes) {
            if (stroke.brush != Brush::River) continue;
            for (const ColumnPos from : {stroke.points.front(), stroke.points.back()}) {
                const auto course = riverCourse(terrain.land(), from, 64);
                for (std::size_t i = 0; i < std::min<std::size_t>(course.size(), 40); i += 13)
                    raised += expectRiverIsHeld(terrain, course[i], 20);
            }
        }
        return !testing::Test::HasFailure();
    }));
    EXPECT_GT(raised, 50'000);
}

TEST(Water, HeightmapsHaveItsSurfaceAtAnyStep) {
    const Terrain terrain(highlands());
    for (const char* what : {"waterfall", "lake"}) {
        const BlockPos place = nearest(terrain.land(), what);
        EXPECT_EQ(readBlocks(terrain, {{place.x, place.y - 1, place.z}, {1, 2, 1}}),
                  (std::vector{Block::Water, Block::Air}));
        for (const std::int64_t step : {1, 7}) {
            const Grid<2> grid{{place.x - 30 * step, place.z - 30 * step}, {60, 60}, step};
            const auto ground = sampleHeights(terrain.land(), grid),
                       water = sampleHeights(terrain.land(), grid, HeightLayer::Water);
            EXPECT_EQ(water[30 * 60 + 30], place.y);
            for (int i = 0; i < 60 * 60; ++i) {
                const Column column =
                    terrain.land().column({grid.origin[0] + i % 60 * step, grid.origin[1] + i / 60 * step});
                ASSERT_EQ(ground[i], column.ground.height);
                ASSERT_EQ(water[i], column.waterOrGround());
            }
        }
    }
}

TEST(Water, ALakeHasOneLevelAtEveryLevelOfDetail) {
    const Landscape land(highlands());
    const BlockPos lake = nearest(land, "lake");
    for (int level = 0; level <= 7; ++level) {
        int wet = 0;
        for (const Column& column :
             land.columns({{lake.x - (4 << level), lake.z - (4 << level)}, {9, 9}, 1 << level}, level)) {
            if (!column.water.isLake) continue;
            EXPECT_EQ(column.water.level, lake.y);
            ++wet;
        }
        EXPECT_GT(wet, 0) << level;
    }
}

}  // namespace
}  // namespace yonder
