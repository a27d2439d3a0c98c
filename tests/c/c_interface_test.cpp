// The shared library, against the static one.

#include <thread>

#include "support/expectations.hpp"
#include "yonder/io/world.hpp"
#include "yonder/mesh/mesh.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/terrain/world/terrain.hpp"
#include "yonder/yonder.h"

namespace yonder {
namespace {

struct CInterface : testing::Test {
    CInterface() { EXPECT_EQ(yonder_open("highlands", &world), YONDER_OK); }
    ~CInterface() override { yonder_close(world); }

    [[nodiscard]] std::vector<float> ground() const {
        const YonderGrid grid{kFar, -kFar, 9, 5, 40};
        std::vector<float> heights(45);
        EXPECT_EQ(yonder_heights(world, &grid, 1, heights.data(), nullptr, heights.size()), YONDER_OK);
        return heights;
    }

    static std::string refused(YonderStatus status) {
        return status == YONDER_BAD_INPUT ? yonder_error() : "(it was not refused)";
    }

    YonderWorld* world = nullptr;
    const Terrain terrain{loadWorld("highlands")};
};

TEST_F(CInterface, GridsAndBoxesAreTheLibrarys) {
    const YonderGrid grid{12'500, 17'900, 131, 70, 7};
    const Grid<2> same{{grid.x, grid.z}, {131, 70}, 7};
    std::vector<float> heights(131 * 70), water(heights);
    ASSERT_EQ(yonder_heights(world, &grid, 3, heights.data(), water.data(), heights.size()), YONDER_OK);
    EXPECT_EQ(heights, sampleHeights(terrain.land(), same));
    EXPECT_EQ(water, sampleHeights(terrain.land(), same, HeightLayer::Water));
    EXPECT_NE(water, heights);

    std::vector<std::uint8_t> biomes(heights.size());
    ASSERT_EQ(yonder_biomes(world, &grid, 0, biomes.data(), biomes.size()), YONDER_OK);
    for (int i = 0; i < 131 * 70; i += 97) {
        const Biome biome = terrain.land().column({grid.x + i % 131 * 7, grid.z + i / 131 * 7}).upper().biome;
        ASSERT_EQ(yonder_biome_name(biomes[i]), kBiomeNames[static_cast<std::size_t>(biome)]);
    }

    const YonderBox box{12'880, 110, 18'050, 90, 150, 70};
    std::vector<Block> blocks(90 * 150 * 70, Block::Cactus);
    ASSERT_EQ(yonder_blocks(world, &box, 3, reinterpret_cast<std::uint8_t*>(blocks.data()), blocks.size()), YONDER_OK);
    EXPECT_TRUE(blocks == readBlocks(terrain, {{box.x, box.y, box.z}, {90, 150, 70}}));
    EXPECT_STREQ(yonder_block_name(10), "red_sand");
    EXPECT_EQ(yonder_block_name(kBlockCount), nullptr);
    EXPECT_EQ(yonder_biome_name(-1), nullptr);
}

TEST_F(CInterface, NoiseIsTheLibrarys) {
    const YonderNoise settings{7, YONDER_BASIS_VALUE,         YONDER_FRACTAL_RIDGED, 3, 50, 2.5F, 0.4F,
                               9, YONDER_INTERPOLATION_LINEAR};
    const Noise noise(7, {Basis::Value, Fractal::Ridged, 3, 50, 2.5F, 0.4F, 9, Interpolation::Linear});
    std::vector<float> values(4 * 3 * 2);
    const YonderGrid grid{kFar, -5, 4, 3, 10};
    ASSERT_EQ(yonder_noise_2d(&settings, &grid, values.data(), values.size()), YONDER_OK);
    EXPECT_EQ(values[2 * 4 + 1], noise.at<2>({kFar + 10, 15}));
    const YonderBox box{kFar, 100, -5, 4, 2, 3};
    ASSERT_EQ(yonder_noise_3d(&settings, &box, 10, values.data(), values.size()), YONDER_OK);
    EXPECT_EQ(values[(1 * 3 + 2) * 4 + 3], noise.at<3>({kFar + 30, 110, 15}));
}

TEST_F(CInterface, APieceHasTheMeshersQuadsAndFacesOutwards) {
    const ChunkKey key = ChunkKey::containing({12'922, 129, 18'090}, 2);
    const YonderChunk chunk{key.x, key.y, key.z, 2};
    YonderPiece* piece = nullptr;
    ASSERT_EQ(yonder_piece(world, &chunk, 0, &piece), YONDER_OK);
    const std::unique_ptr<YonderPiece, void (*)(void*)> owner(piece, yonder_free);
    const YonderPiece& mesh = *piece;
    const Mesh expected = meshChunk(terrain.generate(key), {.occlusion = false});
    ASSERT_EQ(mesh.quads, expected.quads.size());
    EXPECT_LT(mesh.solid_quads, mesh.quads);

    for (std::size_t triangle = 0; triangle < 2 * mesh.quads; ++triangle) {
        const std::uint32_t* corners = &mesh.indices[3 * triangle];
        const Quad quad = expected.quads[triangle / 2];
        const int axis = quad.normalAxis(), u = (axis + 1) % 3, v = (axis + 2) % 3;
        const auto along = [&](int corner, int way) {
            return mesh.positions[3 * corners[corner] + way] - mesh.positions[3 * corners[0] + way];
        };
        const float twiceArea =
            (along(1, u) * along(2, v) - along(1, v) * along(2, u)) * mesh.normals[3 * corners[2] + axis];
        ASSERT_EQ(twiceArea, static_cast<float>(16 * quad.width() * quad.height()));
        ASSERT_EQ(mesh.blocks[corners[1]] == 1, triangle >= 2 * mesh.solid_quads);
    }
}

TEST_F(CInterface, BadInputIsACodeAndAMessageAndChangesNothing) {
    YonderWorld* other = world;
    EXPECT_THAT(refused(yonder_open("no such world", &other)), HasSubstr("no such world"));
    EXPECT_EQ(other, nullptr);
    EXPECT_THAT(refused(yonder_parse("sed = 4", &other)), HasSubstr("did you mean 'seed'"));
    EXPECT_THAT(refused(yonder_open(nullptr, &other)), HasSubstr("NULL"));
    EXPECT_THAT(refused(yonder_open("alps", nullptr)), HasSubstr("NULL"));
    const std::vector<float> before = ground();
    EXPECT_THAT(refused(yonder_set(world, "height.octaves", "99")), HasSubstr("1 to 16"));
    EXPECT_THAT(refused(yonder_set(nullptr, "seed", "1")), HasSubstr("the world is NULL"));
    EXPECT_EQ(ground(), before);

    std::array<std::uint8_t, 8> room{};
    const auto blocks = [&](YonderBox box, int threads = 1) {
        return yonder_blocks(world, &box, threads, room.data(), room.size());
    };
    EXPECT_THAT(refused(blocks({0, 0, 0, -1, 1, 1})), HasSubstr("0 to 16384"));
    EXPECT_THAT(refused(blocks({INT64_MAX, 0, 0, 2, 1, 1})), HasSubstr("x is"));
    EXPECT_THAT(refused(blocks({0, INT64_MIN, 0, 1, 1, 1})), HasSubstr("y is"));
    EXPECT_THAT(refused(blocks({0, 0, 0, 1, 1, 1}, -1)), HasSubstr("threads"));
    EXPECT_EQ(blocks({0, -900, 0, 3, 3, 1}), YONDER_TOO_SMALL);
    EXPECT_STREQ(yonder_error(), "there are 9 values, and room for 8");
    EXPECT_EQ(blocks({0, -900, 0, 3, 0, 1}), YONDER_OK);
    EXPECT_THAT(room, testing::Each(0));

    const YonderGrid grid{0, 0, 1, 1, 1}, still{0, 0, 1, 1, 0};
    EXPECT_THAT(refused(yonder_biomes(world, &still, 1, room.data(), 8)), HasSubstr("step"));
    EXPECT_THAT(refused(yonder_biomes(world, &grid, 1, nullptr, 8)), HasSubstr("NULL"));
    float value = 0;
    for (const YonderNoise noise :
         {YonderNoise{0, 7, 0, 1, 9, 2, 1, 0, 0}, {0, 0, 0, 1, NAN, 2, 1, 0, 0}, {0, 0, 0, 1, 9, 2, 1, 0, 2}, {}})
        EXPECT_EQ(yonder_noise_2d(&noise, &grid, &value, 1), YONDER_BAD_INPUT);
    const YonderChunk deep{0, 0, 0, 13};
    YonderPiece* piece = nullptr;
    EXPECT_THAT(refused(yonder_piece(world, &deep, 0, &piece)), HasSubstr("level"));
}

TEST_F(CInterface, ASeedThatWentThroughAFloatIsTheSameOrIsRefused) {
    const std::vector<float> ofNine = ground();
    ASSERT_EQ(yonder_set(world, "seed", "9.000000"), YONDER_OK);
    EXPECT_EQ(ground(), ofNine);
    EXPECT_THAT(refused(yonder_set(world, "seed", "1.8e+19")), HasSubstr("whole number"));
}

TEST_F(CInterface, ThreadsSeeOneWholeWorldOrAnotherAndTheirOwnErrors) {
    const std::vector<float> first = ground();
    ASSERT_EQ(yonder_set(world, "seed", "10"), YONDER_OK);
    const std::vector<float> second = ground();
    ASSERT_NE(first, second);
    std::vector<std::thread> threads;
    for (const std::string name : {"one", "two", "three"}) {
        threads.emplace_back([&, name] {
            for (int turn = 0; turn < 8; ++turn) {
                EXPECT_EQ(yonder_set(world, name.c_str(), "1"), YONDER_BAD_INPUT);
                EXPECT_EQ(yonder_set(world, "seed", turn % 2 == 0 ? "9" : "10"), YONDER_OK);
                EXPECT_THAT(ground(), testing::AnyOf(first, second));
                EXPECT_THAT(yonder_error(), HasSubstr(name));
            }
        });
    }
    for (std::thread& thread : threads) thread.join();
}

}  // namespace
}  // namespace yonder
