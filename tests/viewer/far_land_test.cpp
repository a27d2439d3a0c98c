// What is painted on coarse voxels.

#include "support/drained_worlds.hpp"
#include "support/drawing.hpp"
#include "yonder/drawable/stack_builder.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

TEST_F(Rendering, FarSnowHasNoStraightEdges) {
    Scene scene = sceneAt({{-1500, 7000, -2500}, {}, 0, -90});
    scene.view.detail = 14;
    scene.clouds = false;
    scene.hour = 11;
    const Image image = draw(presetWithSeed("highlands", parseSeed("quince")), scene);
    const auto isEdge = [&](int x, int y) { return (image.at(x, y)[2] > 185) != (image.at(x, y + 1)[2] > 185); };
    // From straight above, the side of a voxel would be a row of edges.
    constexpr int kRun = 7;
    double edges = 0, straight = 0;
    for (int y = 0; y + 1 < image.height; ++y) {
        for (int x = 0, run = 0; x < image.width; ++x) {
            run = isEdge(x, y) ? run + 1 : 0;
            edges += run > 0 ? 1 : 0;
            straight += run == kRun ? kRun : run > kRun ? 1 : 0;
        }
    }
    ASSERT_GT(edges, 1000);
    EXPECT_LT(straight / edges, 0.12);
}

TEST_F(Rendering, AFarWoodHasTheGrainOfItsTreesAndTheColourOfANearOne) {
    WorldSettings settings = plainAt(20);
    settings.forest.enabled = true;
    settings.forest.cover = settings.trees.density = 1;
    Scene scene = sceneAt({{0, 420, 0}, {}, 0, -60}, Quality::Medium);
    scene.view.distance = 1200;
    scene.view.detail = 1.5;
    const Image near = draw(settings, scene);
    scene.view.detail = 20;
    const Image far = draw(settings, scene);
    const auto grain = [](const Image& image) {
        double sum = 0;
        for (std::size_t i = 2; i < image.pixels.size(); ++i)
            sum += std::abs(image.pixels[i][1] - image.pixels[i - 2][1]);
        return sum;
    };
    EXPECT_NEAR(grain(far) / grain(near), 1, 0.45);
    for (std::size_t channel = 0; channel < 3; ++channel)
        EXPECT_NEAR(brightness(far, channel), brightness(near, channel), 12);
}

TEST(FarWoods, StandAsNoPillarsOnceAVoxelIsLargerThanATree) {
    const Terrain terrain(highlands());
    const Survey survey = terrain.survey(StackKey::of(ChunkKey::containing(nearest(terrain.land(), "forest"), 4)));
    const BuiltStack stack = buildStack(terrain, survey, {fingerprint}, std::atomic(false)).value();
    int wooded = 0;
    for (const auto& four : stack.surface.covers) wooded += isFoliage(four[0]) ? 1 : 0;
    EXPECT_GT(wooded, 100);
    for (const BuiltChunk& chunk : stack.chunks) {
        for (const Quad quad : chunk.mesh.group(static_cast<int>(Face::PosY))) {
            const auto [x, y, z] = quad.voxel();
            ASSERT_LT(chunk.y * kChunkSize + y, survey.columnAt(x, z).groundVoxel(4));
        }
    }
}

TEST(FarWoods, TreesOnSteepOrOpenGroundAreAtMostTwoCoarseVoxelsTall) {
    const Terrain terrain(highlands());
    int trees = 0;
    for (std::int64_t x = 44; x < 56; ++x) {
        const Survey survey = terrain.survey({x, 70, 2});
        const BuiltStack stack = buildStack(terrain, survey, {}, std::atomic(false)).value();
        for (const BuiltChunk& chunk : stack.chunks) {
            for (const Quad quad : chunk.mesh.group(static_cast<int>(Face::PosY))) {
                const Column& column = survey.columnAt(quad.voxel()[0], quad.voxel()[2]);
                if (!isFoliage(quad.block()) || (column.woods > 0.5F && column.ground.slopeSquared() < 1)) continue;
                ++trees;
                ASSERT_LT(chunk.y * kChunkSize + quad.voxel()[1], column.groundVoxel(2) + 2);
            }
        }
    }
    EXPECT_GT(trees, 50);
}

}  // namespace
}  // namespace yonder
