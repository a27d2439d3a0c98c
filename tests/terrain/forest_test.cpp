#include "support/drained_worlds.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

/// Level, mild and wet, so that only the settings decide.
WorldSettings woodedPlain(float cover = 1) {
    WorldSettings settings;
    settings.height.amplitude = settings.continents.amplitude = settings.hills.amplitude = settings.rivers.width = 0;
    settings.temperature.variation = settings.moisture.variation = settings.caves.openings = settings.villages.chance =
        0;
    settings.sea.level = -10;
    settings.forest.enabled = true;
    settings.forest.cover = cover;
    return settings;
}

/// The share of the columns of a few stacks that have leaves on top.
double canopyShare(const WorldSettings& settings, ColumnPos place, int level, int stacks = 6) {
    const Terrain terrain(settings);
    int leafy = 0;
    for (int stack = 0; stack < stacks; ++stack) {
        const Chunk chunk = terrain.generate(ChunkKey::containing({place.x + stack * 1000, 0, place.z}, level));
        for (int i = 0; i < kChunkSize * kChunkSize; ++i) {
            int y = kChunkSize;
            while (y > -1 && chunk.at(i % kChunkSize, y, i / kChunkSize) == Block::Air) --y;
            leafy += isFoliage(chunk.at(i % kChunkSize, y, i / kChunkSize)) ? 1 : 0;
        }
    }
    return leafy / (static_cast<double>(stacks) * kChunkSize * kChunkSize);
}

TEST(Forest, ItsCanopyClosesAtEveryLevel) {
    for (const ColumnPos place : kPlaces) {
        for (int level = 0; level <= 5; ++level) EXPECT_GT(canopyShare(woodedPlain(), place, level), 0.75) << level;
    }
    EXPECT_LT(canopyShare(woodedPlain(0), {}, 0), 0.03);
}

TEST(Forest, HasClearingsThatAreNotSpecksFromAfar) {
    const Survey survey = Terrain(woodedPlain(0.5F)).survey({0, 0, 4});
    int wooded = 0, edges = 0;
    for (std::size_t i = 1; i < survey.canopy.size(); ++i) {
        wooded += survey.canopy[i].leaves != Block::Air ? 1 : 0;
        edges += survey.canopy[i].leaves != survey.canopy[i - 1].leaves ? 1 : 0;
    }
    EXPECT_THAT(wooded, testing::AllOf(testing::Gt(400), testing::Lt(3700)));
    EXPECT_LT(edges, 400) << "of 4,095 pairs";
}

TEST(Forest, TreesThinAndShrinkTowardsTheTreeLine) {
    std::vector<double> counts, heights;
    for (const float temperature : {-0.15F, -0.45F, -0.75F}) {
        WorldSettings settings = woodedPlain();
        settings.temperature.mean = temperature;
        double count = 0, height = 0;
        for (const RootedPlant& plant : plantsOf(Terrain(settings).survey({0, 0, 1}))) {
            count += plant.shape->height > 6 ? 1 : 0;
            height += plant.shape->height > 6 ? plant.shape->height : 0;
        }
        counts.push_back(count);
        heights.push_back(height / std::max(count, 1.0));
    }
    EXPECT_LT(counts[1], counts[0] * 0.8);
    EXPECT_LT(counts[2], counts[1] * 0.2);
    EXPECT_LT(heights[1], heights[0] * 0.8);
}

TEST(Forest, GiantsFollowTheirSetting) {
    const auto giants = [](float share) {
        WorldSettings settings = woodedPlain();
        settings.forest.giants = share;
        const std::vector<RootedPlant> plants = plantsOf(Terrain(settings).survey({0, 0, 1}));
        return std::count_if(plants.begin(), plants.end(), [](const RootedPlant& plant) {
            return plant.shape->height > 30 || plant.shape->radius > 8;
        });
    };
    EXPECT_EQ(giants(0), 0);
    EXPECT_GE(giants(1), 4);
}

TEST(Forest, NeighboursAgreeOnTheirBorders) {
    WorldSettings settings = woodedPlain(0.7F);
    settings.forest.giants = 1;
    const Terrain terrain(settings);
    for (int i = 0; i < 20; ++i)
        EXPECT_TRUE(bordersMatch(terrain, ChunkKey::containing({kFar + i * 900, 0, -kFar}, i % 5))) << i;
}

TEST(Forest, OnlyGiantsReachFurtherThanSurveysLookForTheRest) {
    for (int species = 0; species < kSpeciesCount; ++species) {
        if (const auto kind = static_cast<Species>(species); kind == Species::OldOak || kind == Species::OldFir)
            continue;
        for (std::uint32_t form = 0; form < 16; ++form)
            EXPECT_LE(plantShape(static_cast<Species>(species), form).radius, PlantShape::kScatteredRadius) << species;
    }
}

}  // namespace
}  // namespace yonder
