#include <cmath>

#include "support/drainage_measures.hpp"
#include "support/drawn_worlds.hpp"
#include "support/properties.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/travel/river_course.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

TEST(LatticeWarp, IsUndoneExactlyAnywhere) {
    const LatticeWarp warp(7);
    NoiseRng rng(1);
    for (const ColumnPos around : {kPlaces[0], kPlaces[2], ColumnPos{kHorizontalLimit, -kHorizontalLimit}}) {
        for (int i = 0; i < 2000; ++i) {
            const ColumnPos place{around.x + rng.between(-200'000, 200'000), around.z + rng.between(-200'000, 200'000)};
            ASSERT_EQ(warp.placeOf(warp.spotOf(place)), place);
        }
    }
}

std::uint64_t fingerprintOf(const Terrain& terrain, std::span<const BlockPos> places) {
    std::vector<std::uint64_t> prints;
    for (const BlockPos place : places) {
        for (const int level : {0, 4, 8})
            prints.push_back(fingerprint(terrain.generate(ChunkKey::containing(place, level))));
    }
    return combineFingerprints(prints);
}

WorldSettings withContinents(float height) {
    WorldSettings settings = highlands();
    settings.continents.curve = {{-1, height}, {1, height}};
    return settings;
}

TEST(Drainage, BlocksDoNotDependOnTheCacheOrTheWindow) {
    for (const WorldSettings& settings : {highlands(), withContinents(0.1F)}) {
        const Terrain usual(settings);
        std::vector<BlockPos> places;
        for (const ColumnPos from : {kPlaces[0], kPlaces[2]}) {
            const ColumnPos divide = divideEastOf(usual.land(), from);
            places.insert(places.end(), {nearest(usual.land(), "lake", from),
                                         nearest(usual.land(), "waterfall", from),
                                         {divide.x, surfaceAt(usual.land(), divide).y, divide.z}});
        }
        const std::uint64_t expected = fingerprintOf(usual, places);
        for (const TerrainBudget budget : {TerrainBudget{0, 40}, {4 << 20, 0}, {4 << 20, 7}, {4 << 20, 150}}) {
            const Terrain terrain(settings, budget);
            EXPECT_EQ(fingerprintOf(terrain, places), expected) << budget.cacheBytes << ' ' << budget.basinMargin;
            EXPECT_LE(terrain.land().topography().cacheBudget()->bytesUsed(),
                      budget.cacheBytes + 2 * sizeof(NetworkTile));
        }
    }
}

TEST(Drainage, DrawnBlocksDoNotDependOnTheCacheOrTheOrder) {
    EXPECT_TRUE(holdsForAll(12, [](NoiseRng& rng) {
        const Scribbled world = scribbledWorld(rng);
        const Terrain usual(world.settings), forgetful(world.settings, {2 << 20, 7});
        std::vector<BlockPos> places;
        for (int i = 0; i < 5; ++i) {
            const ColumnPos place = world.somewhere(rng);
            places.push_back({place.x, surfaceAt(usual.land(), place).y, place.z});
        }
        const std::uint64_t expected = fingerprintOf(usual, places);
        const Terrain backwards(world.settings);
        fingerprintOf(backwards, std::vector(places.rbegin(), places.rend()));
        return fingerprintOf(backwards, places) == expected && fingerprintOf(forgetful, places) == expected;
    }));
}

TEST(Drainage, ALoneHeightIsTheSameAndMakesNoFineTile) {
    EXPECT_TRUE(holdsForAll(24, [](NoiseRng& rng) {
        const Scribbled world = scribbledWorld(rng);
        WorldSettings settings = rng.unit() < 0.2F ? highlands() : world.settings;
        // Roads are planned on whole tiles.
        Drawing drawing = drawingOf(settings);
        std::erase_if(drawing.strokes, [](const Stroke& stroke) {
            return stroke.brush == Brush::Road || stroke.brush == Brush::Village;
        });
        setDrawing(settings, std::move(drawing));
        settings.settlements.enabled = false;
        const Landscape dense(settings), sparse(settings);
        for (int i = 0; i < 12; ++i) {
            const ColumnPos place = world.somewhere(rng);
            const Heights lone = sampleSurfaces(sparse, {{place.x, place.z}, {1, 1}});
            const Heights many = sampleSurfaces(dense, {{place.x, place.z}, {16, 16}});
            if (lone.ground[0] != many.ground[0] || lone.water[0] != many.water[0]) return false;
        }
        return sparse.topography().cacheBudget()->bytesUsed() + 30 * sizeof(NetworkTile) <
               dense.topography().cacheBudget()->bytesUsed();
    }));
}

/// The tile at `corner`, and the next along U if `way` is 0, or along V if it is 1.
void expectTilesAgree(const Network& network, NodeKey corner, Heading way) {
    const auto first = network.tile(corner), second = network.tile(corner.toward(way, NodeTile::kCells));
    for (int i = 0; i < 3 * NodeTile::kSide; ++i) {
        const int u = way == 0 ? i % 3 - 1 : i / 3 - 1, v = way == 0 ? i / 3 - 1 : i % 3 - 1;
        const Node& a = first->nodes.at(u + kStepU[way] * NodeTile::kCells, v + kStepV[way] * NodeTile::kCells);
        const Node& b = second->nodes.at(u, v);
        ASSERT_EQ(std::tie(a.rock, a.floor, a.lake, a.size, a.down), std::tie(b.rock, b.floor, b.lake, b.size, b.down))
            << "at depth " << corner.depth;
    }
}

TEST(Drainage, DrawnTilesAgreeWhereTheyOverlap) {
    EXPECT_TRUE(holdsForAll(40, [](NoiseRng& rng) {
        const Scribbled world = scribbledWorld(rng);
        const Landscape land(world.settings);
        for (int trial = 0; trial < 4 * (kFinestDepth + 1); ++trial) {
            const Spot spot = land.rivers()->warp().spotOf(world.somewhere(rng));
            expectTilesAgree(land.rivers()->network(), NodeTile::cornerOf(spot.cell(trial / 4)),
                             trial % 2 == 0 ? 0 : 1);
        }
        return !testing::Test::HasFailure();
    }));
}

TEST(Drainage, TilesAgreeWhereTheyOverlap) {
    const Landscape land(withContinents(0.1F));
    for (int depth = 0; depth <= kFinestDepth; ++depth)
        expectTilesAgree(land.rivers()->network(), {-NodeTile::kCells, 0, depth}, 0);
}

/// Whether the water along a course is unbroken and never climbs, and ends in the sea or a lake.
testing::AssertionResult runsDownhill(const Landscape& land, const std::vector<ColumnPos>& course) {
    const std::vector<Column> columns = land.columns(course);
    float level = 1e9F;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const Column& column = columns[i];
        const bool isWet = column.water.stands || column.ground.height < 0;
        if (!isWet || column.water.level > level) {
            return testing::AssertionFailure() << "at " << course[i].x << ',' << course[i].z << " the level goes from "
                                               << level << " to " << column.water.level << ", wet " << isWet;
        }
        level = column.water.level;
    }
    if (!columns.empty() && level > 0 && !columns.back().water.isLake)
        return testing::AssertionFailure() << "it ends on land";
    return testing::AssertionSuccess();
}

/// Follows the water from a place, and returns how many points its course has.
std::size_t expectRunsDownhillFrom(const Landscape& land, ColumnPos from, float stride) {
    const std::vector<ColumnPos> course = riverCourse(land, from, stride);
    EXPECT_TRUE(runsDownhill(land, course)) << "seed " << land.settings().seed;
    return course.size();
}

/// Likewise from random places, near the origin and far from it.
std::size_t expectRiversRunDownhill(const WorldSettings& settings, int count, float stride) {
    const Landscape land(settings);
    NoiseRng rng(settings.seed);
    std::size_t points = 0;
    for (int river = 0; river < count; ++river) {
        const ColumnPos around = kPlaces[river % 3];
        const ColumnPos from{around.x + rng.between(0, 40'000), around.z + rng.between(0, 40'000)};
        points += expectRunsDownhillFrom(land, from, stride);
    }
    return points;
}

TEST(Rivers, RunFromSourceToMouthAndNeverClimb) {
    std::size_t points = 0;
    for (std::uint64_t seed = 100; seed < 112; ++seed)
        points += expectRiversRunDownhill(presetWithSeed(kDrainedPresets[seed % 3], seed), 9, 4);
    EXPECT_GT(points, 200'000U);
}

TEST(Rivers, NeverClimbUnderRandomStrokes) {
    std::size_t points = 0;
    EXPECT_TRUE(holdsForAll(100, [&](NoiseRng& rng) {
        const Scribbled world = scribbledWorld(rng);
        const Landscape land(world.settings);
        for (int river = 0; river < 8; ++river) points += expectRunsDownhillFrom(land, world.somewhere(rng), 4);
        return !testing::Test::HasFailure();
    }));
    EXPECT_GT(points, 200'000U);
}

TEST(Rivers, NeverClimbUnderRandomFormulas) {
    std::size_t points = 0;
    EXPECT_TRUE(holdsForAll(20, [&](NoiseRng& rng) {
        const std::uint64_t seed = rng();
        WorldSettings settings = presetWithSeed(rng() % 2 == 0 ? "homelands" : "highlands", seed);
        for (const char* key : {"continents.formula", "ranges.formula"}) randomise(settings, findParameter(key), rng);
        settings.formulas.continents += " + noise + 0.1";
        const Landscape land(settings);
        for (int river = 0; river < 6; ++river)
            points += expectRunsDownhillFrom(land, {rng.between(0, 20'000), rng.between(0, 20'000)}, 4);
        return !testing::Test::HasFailure();
    }));
    EXPECT_GT(points, 25'000U);
}

TEST(Rivers, NeverClimbOnTrueCoasts) {
    std::size_t points = 0;
    for (std::uint64_t seed = 300; seed < 312; ++seed)
        points += expectRiversRunDownhill(presetWithSeed(seed % 2 == 0 ? "homelands" : "isles", seed), 30, 8);
    EXPECT_GT(points, 50'000U);
}

TEST(Rivers, WidenAsTheyJoinAndAlwaysReachAnOutlet) {
    EXPECT_TRUE(holdsForAll(25, [](NoiseRng& rng) {
        WorldSettings settings = randomSettings(rng, rng.unit());
        settings.drainage.enabled = true;
        const Landscape land(settings);
        NodeReader nodes(land.rivers()->network());
        for (int start = 0; start < 20; ++start) {
            NodeKey key{rng.between(-200, 200), rng.between(-200, 200), kFallsDepth};
            for (int steps = 0; nodes.find(key)->down != kNowhere; ++steps) {
                const Node upper = *nodes.find(key), lower = *nodes.find(key = key.toward(upper.down));
                if (steps > 20'000) return false;
                if (upper.wet && (!lower.wet || lower.surface() > upper.surface())) return false;
                if (upper.wet && lower.down != kNowhere && lower.size < upper.size) return false;
            }
        }
        return true;
    }));
}

TEST(Rivers, EndInTerminalLakesWhereThereIsNoSea) {
    const Landscape land(withContinents(0.1F));
    for (const ColumnPos from : kPlaces) {
        const std::vector<ColumnPos> course = riverCourse(land, from, 8);
        ASSERT_FALSE(course.empty());
        EXPECT_TRUE(runsDownhill(land, course));
        EXPECT_TRUE(land.column(course.back()).water.isLake);
    }
}

TEST(Drainage, AWorldWithNoLandIsAllSea) {
    const Landscape land(withContinents(-0.5F));
    for (const ColumnPos at : {kPlaces[0], ColumnPos{-kHorizontalLimit, kHorizontalLimit - 20'000}}) {
        EXPECT_THAT(sampleHeights(land, {{at.x, at.z}, {64, 64}, 300}), testing::Each(testing::Lt(0)));
        EXPECT_THAT(riverCourse(land, at, 8), testing::IsEmpty());
    }
}

TEST(Drainage, MeasuresLikeSurveyedLandWhereNoiseDoesNot) {
    const auto measure = [](const char* preset, ColumnPos corner) {
        const Landscape land(loadWorld(preset));
        HeightField field{{}, 512, 30};
        for (int row = 0; row < field.width; row += 16) {
            const auto band =
                sampleHeights(land, {{corner.x, corner.z + row * 30}, {field.width, 16}, 30}, HeightLayer::Water);
            field.heights.insert(field.heights.end(), band.begin(), band.end());
        }
        return measureDrainage(field);
    };
    const DrainageMeasures drained = measure("highlands", {0, 2000}), noise = measure("alps", {});
    EXPECT_LT(drained.inPits, 0.015);
    EXPECT_THAT(drained.valleyIndex, testing::DoubleNear(0.6, 0.2));
    EXPECT_THAT(drained.hackExponent, testing::DoubleNear(0.55, 0.05));
    EXPECT_GT(noise.inPits, 0.03);
    EXPECT_LT(noise.valleyIndex, 0.3);
}

TEST(Drainage, EachOctaveAddsFinerValleysAndMovesNoTrunk) {
    WorldSettings settings = highlands();
    settings.detail.amplitude = 0;
    const ColumnPos peak = nearest(Landscape(settings), "peak", {9000, 7000}).column();
    const auto mouth = riverCourse(Landscape(settings), peak, 64).back();
    const ColumnPos onTheTrunk = riverCourse(Landscape(highlands()), peak, 64)[60];
    int before = -1;
    for (int octaves = 2; octaves <= kFinestDepth + 1; ++octaves) {
        settings.height.layer.noise.octaves = octaves;
        const Landscape land(settings);
        int turns = 0;  // From a hollow to a crest or back.
        for (int row = 0; row < 8; ++row) {
            const auto heights = sampleHeights(land, {{peak.x - 2000, peak.z + row * 200}, {1000, 1}, 4});
            float last = 0;
            for (std::size_t i = 2; i < heights.size(); ++i) {
                const float bend = heights[i] - 2 * heights[i - 1] + heights[i - 2];
                if (std::abs(bend) < 0.25F) continue;
                turns += bend * last < 0 ? 1 : 0;
                last = bend;
            }
        }
        EXPECT_GT(turns, before) << octaves;
        before = turns;
        EXPECT_EQ(riverCourse(land, onTheTrunk, 64).back(), mouth);
    }
}

TEST(Drainage, HighlandsHasPlainsPeaksAndSnowInItsGullies) {
    const Landscape land(highlands());
    constexpr int kSide = 500;
    const std::vector<Column> columns = land.columns({{-16'000, -8000}, {kSide, kSide}, 64}, 6);
    float highest = 0;
    int plains = 0;
    std::array<int, 2> seen{}, snowy{};  // On crests, and in gullies.
    for (std::size_t i = 1; i + 1 < columns.size(); ++i) {
        const LandSurface& deck = columns[i].ground;
        highest = std::max(highest, deck.height);
        plains += deck.height > 2 && deck.slopeSquared() < 0.003F ? 1 : 0;
        const float sunk = columns[i - 1].ground.height + columns[i + 1].ground.height - 2 * deck.height;
        if (std::abs(deck.temperature + 0.75F) > 0.1F || std::abs(sunk) < 20) continue;
        ++seen[sunk > 0 ? 1 : 0];
        snowy[sunk > 0 ? 1 : 0] += deck.top == Block::Snow ? 1 : 0;
    }
    EXPECT_GT(highest, 2000);
    EXPECT_GT(plains, kSide * kSide / 50);
    EXPECT_GT(snowy[1] * seen[0], 3 * snowy[0] * seen[1]);
}

}  // namespace
}  // namespace yonder
