#include <map>

#include "support/drained_worlds.hpp"
#include "yonder/drawable/stack_builder.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

BuiltStack stackAt(const Terrain& terrain, BlockPos place, Caves caves = Caves::All) {
    return buildStack(terrain, terrain.survey(StackKey::of(ChunkKey::containing(place)), caves), {fingerprint}, false)
        .value();
}

/// Also checks what each stands on.
std::map<SprigKind, int> kindsNear(const WorldSettings& settings, const char* what, ColumnPos from = {}) {
    const Terrain terrain(settings);
    std::map<SprigKind, int> counts;
    for (int i = 0; i < 4; ++i) {
        const BuiltStack stack = stackAt(terrain, nearest(terrain.land(), what, {from.x + i * 3000, from.z}));
        for (const BuiltChunk& built : stack.chunks) {
            const Chunk chunk = terrain.generate(stack.key.chunk(built.y));
            for (const Sprig& sprig : built.sprigs) {
                ++counts[sprig.kind];
                const Block in = chunk.voxels()[sprig.voxel], under = chunk.voxels()[sprig.voxel - 1];
                EXPECT_TRUE(sprig.kind >= SprigKind::Leaves
                                ? isFoliage(in)
                                : in == Block::Air && isOpaque(under) && under != Block::Snow);
            }
        }
    }
    return counts;
}

TEST(Sprigs, SuitTheirBiomeAndStandOnItsGround) {
    using enum SprigKind;
    for (const ColumnPos place : kPlaces) {
        auto meadow = kindsNear({}, "meadow", place);
        EXPECT_GT(meadow[Grass], 2000);
        EXPECT_GT(meadow[Flowers], 50);
    }
    auto forest = kindsNear(highlands(), "forest");
    EXPECT_GT(forest[Fern], 200);
    EXPECT_GT(forest[Leaves] + forest[Needles], 1000);
    EXPECT_EQ(forest[Scrub], 0);
    EXPECT_GT(kindsNear({}, "desert")[Scrub], 30);
    EXPECT_GT(kindsNear({}, "swamp")[Reeds], 30);
}

TEST(Sprigs, ComeBackTheSameAndOnlyCloseToTheEye) {
    const BlockPos place = nearest(Landscape(highlands()), "forest");
    const BuiltStack first = stackAt(Terrain(highlands()), place), again = stackAt(Terrain(highlands()), place);
    std::size_t count = 0;
    for (std::size_t i = 0; i < first.chunks.size(); ++i) {
        EXPECT_EQ(first.chunks[i].sprigs, again.chunks.at(i).sprigs);
        count += first.chunks[i].sprigs.size();
    }
    EXPECT_GT(count, 1000U);
    for (const BuiltChunk& chunk : stackAt(Terrain(highlands()), place, Caves::Mouths).chunks)
        EXPECT_TRUE(chunk.sprigs.empty());
}

}  // namespace
}  // namespace yonder
