#include <algorithm>

#include "support/box.hpp"
#include "support/drained_worlds.hpp"

namespace yonder {
namespace {

void expectWholeAndSeated(const Terrain& terrain, const House& house) {
    const BlockPos size{house.walls.max.x - house.walls.min.x + 1, house.top() - house.floor + House::kFoundation,
                        house.walls.max.z - house.walls.min.z + 1};
    const std::vector<Block> blocks =
        readBlocks(terrain, {{house.walls.min.x, house.floor - House::kFoundation, house.walls.min.z}, size});
    const std::int64_t layer = size.x * size.z;
    for (std::int64_t column = 0; column < layer; ++column) {
        for (int y = House::kFoundation - 4; y < House::kFoundation; ++y)
            EXPECT_TRUE(isOpaque(blocks[y * layer + column]));
        std::int64_t top = size.y - 1;
        while (top > 0 && blocks[top * layer + column] == Block::Air) --top;
        EXPECT_EQ(blocks[top * layer + column], house.roof);
    }
    EXPECT_GE(std::count(blocks.begin(), blocks.end(), Block::Window), 4);
}

TEST(Villages, SpanChunksWithEveryHouseWholeAndSeated) {
    const Terrain terrain({});
    for (const ColumnPos start : kPlaces) {
        const ColumnPos centre = nearest(terrain.land(), "village", start).column();
        const Village village = terrain.land().villagesIn({centre, centre}).at(0);
        std::vector<StackKey> stacks;
        for (const House& house : village.houses) {
            expectWholeAndSeated(terrain, house);
            for (const ColumnPos corner : {house.walls.min, house.walls.max})
                stacks.push_back(StackKey::of(ChunkKey::containing({corner.x, 0, corner.z})));
        }
        EXPECT_GE(village.houses.size(), 4U);
        EXPECT_THAT(stacks, testing::Contains(testing::Ne(stacks.front())));
        EXPECT_EQ(readBlocks(terrain, {{centre.x, village.centre.y - 1, centre.z}, {1, 1, 1}})[0], Block::Path);
    }
}

TEST(Villages, InDrainedLandStandBesideWaterWithDoorsToWalkInto) {
    int doors = 0;
    for (std::uint64_t seed = 400; seed < 418; ++seed) {
        const Terrain terrain(presetWithSeed(kDrainedPresets[seed % 3], seed));
        const ColumnPos centre = nearest(terrain.land(), "village", kPlaces[seed / 3 % 3]).column();
        EXPECT_LT(terrain.land().column(centre).water.shore, 70);
        const Village village = terrain.land().villagesIn({centre, centre}).at(0);
        const Box box(terrain, village.centre, Village::kRadius, 30, 30);
        for (const House& house : village.houses) {
            const ColumnPos outside = house.doorstep();
            const int inward = house.doorOnLowSide ? 1 : -1;
            for (int step = 0; step < 3; ++step) {
                const auto x = static_cast<int>(outside.x - box.region.min.x) + (house.ridgeAlongX ? 0 : step * inward);
                const auto z = static_cast<int>(outside.z - box.region.min.z) + (house.ridgeAlongX ? step * inward : 0);
                const auto y = static_cast<int>(house.floor - box.region.min.y);
                EXPECT_TRUE(isOpaque(box.at(x, y - 1, z)) && box.at(x, y, z) == Block::Air &&
                            box.at(x, y + 1, z) == Block::Air)
                    << seed << " at " << outside.x << ',' << outside.z;
            }
            ++doors;
        }
    }
    EXPECT_GT(doors, 100);
}

}  // namespace
}  // namespace yonder
