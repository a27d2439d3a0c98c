#include "yonder/terrain/world/terrain.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "support/properties.hpp"
#include "support/worlds.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/generator.hpp"
#include "yonder/terrain/landscape/grids.hpp"

namespace yonder {
namespace {

/// The chunk whose upper corner is nearest to the ground at a place.
ChunkKey keyCorneredAt(const Terrain& terrain, ColumnPos place, int level) {
    const std::int64_t half = std::int64_t{kChunkSize / 2} << level;
    return ChunkKey::containing(
        {place.x - half, std::lround(terrain.land().column(place).upper().height) - half, place.z - half}, level);
}

TEST(Terrain, AChunksBorderEqualsItsNeighboursBlocks) {
    for (const std::string_view preset : presetNames()) {
        const Terrain terrain(loadWorld(preset));
        for (const ColumnPos place : kPlaces) {
            for (const int level : {0, 1, 2, 3, 7})
                EXPECT_TRUE(bordersMatch(terrain, keyCorneredAt(terrain, place, level)))
                    << preset << ' ' << place.x << ' ' << level;
        }
    }
}

TEST(Terrain, BordersMatchThroughVillagesForestsAndCliffs) {
    const Terrain terrain({});
    for (const ColumnPos start : kPlaces) {
        for (const char* what : {"village", "forest", "snow"}) {
            const ColumnPos place = nearest(terrain.land(), what, start).column();
            for (int level = 0; level <= 3; ++level)
                EXPECT_TRUE(bordersMatch(terrain, keyCorneredAt(terrain, place, level))) << what << level;
        }
    }
}

/// Streaming skips what lies outside the survey's bounds, so there must be no face there.
bool boundsHold(const Terrain& terrain, StackKey key) {
    Survey survey = terrain.survey(key);
    const int lowest = std::exchange(survey.lowestOpen, INT32_MIN);
    const int highest = std::exchange(survey.highestSolid, INT32_MAX - 1);
    Chunk chunk;
    for (const int edge : {lowest - 1, lowest - kChunkSize, highest + 1, highest + kChunkSize}) {
        const std::int64_t y = floorDiv(edge, kChunkSize);
        terrain.fill(survey, y, chunk);
        for (std::size_t i = 0; i < Chunk::kVolume; ++i) {
            const std::int64_t height = y * kChunkSize - 1 + static_cast<int>(i % Chunk::kPadded);
            if (isOpaque(chunk.voxels()[i]) ? height > highest : height < lowest) return false;
        }
    }
    return true;
}

TEST(Terrain, AnySettingsKeepBordersAndBounds) {
    EXPECT_TRUE(holdsForAll(60, [](NoiseRng& rng) {
        const Terrain terrain(randomSettings(rng, rng.unit() * rng.unit()));
        const ColumnPos place = kPlaces[rng() % 3];
        const ChunkKey key = keyCorneredAt(terrain, place, rng.between(0, 1) * rng.between(0, kMaxLevel));
        const std::vector<float> heights = sampleHeights(terrain.land(), {{place.x, place.z}, {40, 40}, 997});
        const HeightRange range = heightRangeOf(terrain.land());
        return std::all_of(heights.begin(), heights.end(),
                           [&](float height) { return height >= range.low && height <= range.high; }) &&
               bordersMatch(terrain, key) && boundsHold(terrain, StackKey::of(key));
    }));
}

TEST(Terrain, EachBiomeOccursUnderMountainsAndOverOceans) {
    std::set<Biome> biomes;
    float lowest = 0, highest = 0;
    for (const Column& column : Landscape({}).columns({{-20'000, -20'000}, {200, 200}, 200}, 0)) {
        biomes.insert(column.ground.biome);
        lowest = std::min(lowest, column.ground.height);
        highest = std::max(highest, column.ground.height);
    }
    EXPECT_EQ(biomes.size(), kBiomeNames.size() - 1);
    EXPECT_FALSE(biomes.contains(Biome::Lake)) << "only drained land has them";
    EXPECT_GT(highest, 1000);
    EXPECT_LT(lowest, -100);
}

TEST(Terrain, CoarseLevelsKeepTheCoastsSnowAndBiomes) {
    const Landscape land({});
    const Grid<2> grid{{-8000, -8000}, {250, 250}, 64};
    const std::vector<Column> fine = land.columns(grid, 0), coarse = land.columns(grid, 6);
    double coast = 0, snow = 0, biome = 0;
    for (std::size_t i = 0; i < fine.size(); ++i) {
        coast += (fine[i].ground.height > 0) == (coarse[i].ground.height > 0) ? 1 : 0;
        snow += (fine[i].ground.biome == Biome::Snow) == (coarse[i].ground.biome == Biome::Snow) ? 1 : 0;
        biome += fine[i].ground.biome == coarse[i].ground.biome ? 1 : 0;
    }
    EXPECT_GT(coast / 62'500, 0.99);
    EXPECT_GT(snow / 62'500, 0.98);
    EXPECT_GT(biome / 62'500, 0.85);
}

TEST(Terrain, HasCavesWithMouthsOverhangsAndOres) {
    const Terrain terrain({});
    int caves = 0, mouths = 0, overhangs = 0;
    std::set<Block> blocks;
    Chunk chunk;
    for (int i = 0; i < 120; ++i) {
        const Survey survey = terrain.survey({30 + i, 70, 0});
        const std::int64_t y = floorDiv(std::lround(survey.columns[2080].ground.height) - 8, kChunkSize);
        terrain.fill(survey, y, chunk);
        for (int index = 0; index < 64 * 64; index += 3) {
            const Column& column = survey.columns[index];
            for (int up = 0; up < 63; ++up) {
                const Block* block = &chunk.voxels()[index * 64 + up];
                const float depth = column.ground.height - static_cast<float>(y * kChunkSize - 1 + up);
                if (*block >= Block::CoalOre) blocks.insert(*block);
                if (*block != Block::Air) continue;
                caves += depth > column.cliffs + 8 ? 1 : 0;
                mouths += column.cliffs == 0 && depth > 1 && depth < 3 ? 1 : 0;
                overhangs +=
                    depth < 0 && block[1] >= Block::Stone && block[1] <= Block::Granite && column.cliffs > 0 ? 1 : 0;
            }
        }
    }
    EXPECT_GT(caves, 1000);
    EXPECT_GT(mouths, 20);
    EXPECT_GT(overhangs, 20);
    EXPECT_THAT(blocks, testing::IsSupersetOf({Block::CoalOre, Block::IronOre, Block::GoldOre, Block::Crystal}));
}

TEST(Generator, GivesStacksAndGridsThatEqualSingleChunksAndHeights) {
    for (const char* preset : {"highlands", "floating-islands"}) {
        const Generator generator(loadWorld(preset));
        const Terrain terrain(generator.settings());
        const Grid<2> grid{{kFar, -700}, {70, 66}, 301};
        const Heights heights = generator.heights(grid);
        EXPECT_NE(heights.ground, heights.water);
        for (int i = 0; i < 70 * 66; i += 13) {
            const ColumnPos place{kFar + i % 70 * 301, -700 + i / 70 * 301};
            const Column column = terrain.land().column(place);
            ASSERT_EQ(heights.ground[i], column.upper().height);
            ASSERT_EQ(generator.heightAt(place), column.upper().height);
            ASSERT_EQ(heights.water[i], std::max(column.upper().height, column.waterOrGround()));
        }

        const std::vector<PlacedChunk> stack = generator.generateStack({40, 999, -3, 1});
        const auto isSame = [](const Chunk& a, const Chunk& b) {
            return std::equal(a.voxels().begin(), a.voxels().end(), b.voxels().begin(), b.voxels().end());
        };
        for (const auto& [key, chunk] : stack)
            EXPECT_TRUE(isSame(chunk, terrain.generate(key)) && isSame(chunk, generator.generate(key)));
        const Chunk below = generator.generate({40, stack.front().key.y - 1, -3, 1});
        const Chunk above = generator.generate({40, stack.back().key.y + 1, -3, 1});
        for (int i = 0; i < kChunkSize * kChunkSize; ++i) {
            ASSERT_TRUE(isOpaque(below.at(i % kChunkSize, kChunkSize - 1, i / kChunkSize)));
            ASSERT_FALSE(isOpaque(above.at(i % kChunkSize, 0, i / kChunkSize)));
        }
        EXPECT_THAT(refusal([&] { return generator.heights({{kHorizontalLimit - 5, 0}, {7, 1}}); }), HasSubstr("x is"));
    }
}

TEST(Generator, AStackOfDeepSeaReachesItsSurface) {
    WorldSettings sunk;
    sunk.sea.level = 1000;
    sunk.height.amplitude = 0;
    const std::vector<PlacedChunk> stack = Generator(sunk).generateStack({});
    EXPECT_LT(stack.front().key.y, -10);
    EXPECT_EQ(stack.back().chunk.at(0, kChunkSize - 1, 0), Block::Water);
    EXPECT_EQ(stack.back().chunk.at(0, kChunkSize, 0), Block::Air);
}

TEST(Generator, ReachesTheEdgeOfTheWorldAndRefusesWhatIsBeyond) {
    const Generator generator({});
    for (const int level : {0, kMaxLevel}) {
        EXPECT_TRUE(isOpaque(
            generator.generate(ChunkKey::containing({kHorizontalLimit, -kVerticalLimit, -kHorizontalLimit}, level))
                .at(0, 0, 0)));
        EXPECT_EQ(generator.generate(ChunkKey::containing({-kHorizontalLimit, kVerticalLimit, kHorizontalLimit}, level))
                      .uniform(),
                  Block::Air);
    }
    EXPECT_THAT(refusal([&] { return generator.generate({INT64_MAX, 0, 0, 0}); }), HasSubstr("the chunk's x"));
    EXPECT_THAT(refusal([&] { return generator.generate({0, 0, 0, 13}); }), HasSubstr("0 to 12"));
    WorldSettings bad;
    bad.rivers.depth = std::nanf("");
    EXPECT_THAT(refusal([&] { return Generator(bad); }), HasSubstr("rivers.depth is nan"));
}

}  // namespace
}  // namespace yonder
