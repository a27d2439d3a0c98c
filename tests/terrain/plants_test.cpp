#include <algorithm>

#include "support/worlds.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

/// Level, wooded land throughout.
WorldSettings woodland() {
    WorldSettings settings = loadWorld("classic");
    settings.height.amplitude = 0;
    settings.moisture.mean = 0.5F;
    settings.trees.density = 1;
    return settings;
}

/// Each plant once, from the stack that holds its root.
std::vector<RootedPlant> plantsIn(const Terrain& terrain, ColumnPos corner, int stacksAcross) {
    std::vector<RootedPlant> plants;
    const ChunkKey first = ChunkKey::containing({corner.x, 0, corner.z});
    for (int i = 0; i < stacksAcross * stacksAcross; ++i) {
        const Survey survey = terrain.survey({first.x + i % stacksAcross, first.z + i / stacksAcross, 0});
        const std::vector<RootedPlant> all = plantsOf(survey);
        std::copy_if(all.begin(), all.end(), std::back_inserter(plants), [&](const RootedPlant& plant) {
            return StackKey::of(ChunkKey::containing(plant.root)) == survey.key;
        });
    }
    return plants;
}

bool isWhole(const Terrain& terrain, const RootedPlant& plant) {
    constexpr int kRadius = PlantShape::kRadius, kWidth = PlantShape::kWidth;
    const std::vector<Block> blocks =
        readBlocks(terrain, {{plant.root.x - kRadius, plant.root.y - PlantShape::kBelow, plant.root.z - kRadius},
                             {kWidth, PlantShape::kHeight, kWidth}});
    for (int i = 0; i < std::ssize(blocks); ++i) {
        const PlantShape::Pillar pillar = plant.shape->pillars[i % (kWidth * kWidth)];
        if (((pillar.wood | pillar.leaves) >> i / (kWidth * kWidth) & 1) != 0 && !isOpaque(blocks[i])) return false;
    }
    return true;
}

int fromBorder(std::int64_t block) {
    const auto inside = static_cast<int>(block - floorDiv(block, kChunkSize) * kChunkSize);
    return std::min(inside, kChunkSize - 1 - inside);
}

TEST(Plants, TreeAcrossAChunkCornerIsWhole) {
    WorldSettings settings = woodland();
    settings.sea.level = -54;  // Crowns then cross the top of the first chunk too.
    const Terrain terrain(settings);
    for (const ColumnPos place : kPlaces) {
        int checked = 0;
        for (const RootedPlant& plant : plantsIn(terrain, place, 12)) {
            if (fromBorder(plant.root.x) > 1 || fromBorder(plant.root.z) > 1) continue;
            EXPECT_TRUE(isWhole(terrain, plant));
            ++checked;
        }
        EXPECT_GE(checked, 3);
    }
}

TEST(Plants, AreAsDenseNearBordersAsInside) {
    const std::vector<RootedPlant> plants = plantsIn(Terrain(woodland()), kPlaces[1], 20);
    const auto atBorders = std::count_if(plants.begin(), plants.end(), [](const RootedPlant& plant) {
        return fromBorder(plant.root.x) < 3 || fromBorder(plant.root.z) < 3;
    });
    ASSERT_GT(plants.size(), 4000U);
    EXPECT_NEAR(static_cast<double>(atBorders) / static_cast<double>(plants.size()), 1 - 56.0 * 56 / (62 * 62), 0.015);
}

TEST(Plants, GrowDenserWithPersistence) {
    std::size_t before = 0;
    for (const float persistence : {0.1F, 0.3F, 0.5F, 0.8F}) {
        WorldSettings settings = woodland();
        settings.trees.layer.noise.persistence = persistence;
        const std::size_t count = plantsIn(Terrain(settings), {}, 6).size();
        EXPECT_GT(count, before * 11 / 10);
        before = count;
    }
}

TEST(Plants, StandOnDryGroundAndNeverOverACave) {
    for (const char* preset : {"default", "caverns", "archipelago", "floating-islands", "canyons"}) {
        const Terrain terrain(loadWorld(preset));
        const ColumnPos view = openingView(terrain.land()).block.column();
        const std::vector<RootedPlant> plants = plantsIn(terrain, {view.x - 250, view.z - 250}, 8);
        ASSERT_GT(plants.size(), 10U) << preset;
        for (std::size_t i = 0; i < plants.size(); i += plants.size() / 60 + 1) {
            const BlockPos root = plants[i].root;
            EXPECT_GE(root.y, 0);
            EXPECT_TRUE(isOpaque(readBlocks(terrain, {{root.x, root.y - 1, root.z}, {1, 1, 1}})[0])) << preset;
        }
    }
}

TEST(Plants, AForestFromAfarIsStillAForest) {
    const Chunk chunk = Terrain(woodland()).generate({0, 0, 0, 5});
    const auto leaves =
        std::count_if(chunk.voxels().begin(), chunk.voxels().end(), [](Block block) { return isFoliage(block); });
    EXPECT_GT(leaves, 64 * 64 / 2);
}

}  // namespace
}  // namespace yonder
