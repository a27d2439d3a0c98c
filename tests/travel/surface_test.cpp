#include "yonder/travel/surface.hpp"

#include "support/properties.hpp"
#include "support/worlds.hpp"
#include "yonder/terrain/ground/column_probe.hpp"
#include "yonder/terrain/world/region.hpp"

namespace yonder {
namespace {

/// Compares some boreholes in a stack, and their tops, with its chunks. `odd` counts tops that the 2D height misses.
bool boreholesMatch(WorldSettings settings, ColumnPos place, int& odd) {
    settings.trees.density = settings.villages.chance = 0;
    const Terrain terrain(settings);
    const Survey survey = terrain.survey(StackKey::of(ChunkKey::containing({place.x, 0, place.z})));
    const ColumnPos corner = survey.key.origin();
    const int low = survey.lowestOpen - 2, height = survey.highestSolid + 3 - low;
    const std::vector<Block> blocks = readBlocks(terrain, {{corner.x, low, corner.z}, {kChunkSize, height, 1}});
    for (int x = 0; x < kChunkSize; x += 7) {
        const ColumnProbe borehole(terrain.land(), {corner.x + x, corner.z});
        int top = INT32_MIN;
        for (int y = 0; y < height; ++y) {
            const bool solid = isOpaque(blocks[y * kChunkSize + x]);
            if (solid) top = low + y + 1;
            if (y % 3 == 0 && borehole.isSolid(low + y) != solid) return false;
        }
        if (surfaceAt(terrain.land(), {corner.x + x, corner.z}).y != top) return false;
        odd += top != voxelAbove(terrain.land().column({corner.x + x, corner.z}).upper().height, 0) ? 1 : 0;
    }
    return true;
}

TEST(Surface, IsTheTopOfTheBlocksOnCliffsInPitsAndOnIslands) {
    int odd = 0;
    for (const char* preset : {"alps", "caverns", "floating-islands", "arches"}) {
        for (int i = 0; i < 18; ++i)
            EXPECT_TRUE(boreholesMatch(loadWorld(preset), {kPlaces[i % 3].x + i * 311, kPlaces[i % 3].z}, odd))
                << preset;
    }
    EXPECT_GT(odd, 40);
    EXPECT_TRUE(holdsForAll(25, [&](NoiseRng& rng) {
        return boreholesMatch(randomSettings(rng, rng.unit() * 0.4F), kPlaces[rng() % 3], odd);
    }));
}

TEST(Surface, TildeCountsFromTheTopOfACrag) {
    Pose pose;
    parsePlace("-306,~2,-410", Landscape(loadWorld("alps")), pose);
    EXPECT_EQ(pose.block.y, 431);
}

TEST(Surface, ASearchEndsOnSolidGround) {
    EXPECT_EQ(nearest(Landscape(loadWorld("caverns")), "desert").y, 183);
    const Terrain islands(loadWorld("floating-islands"));
    for (const ColumnPos start : kPlaces) {
        const BlockPos forest = nearest(islands.land(), "forest", start);
        EXPECT_EQ(readBlocks(islands, {{forest.x, forest.y - 1, forest.z}, {1, 1, 1}})[0], Block::Grass);
    }
}

}  // namespace
}  // namespace yonder
