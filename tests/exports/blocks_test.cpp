// A world's table of blocks, and what reads it. games_test.cpp has the exports to other games.

#include <set>

#include "support/exporting.hpp"
#include "support/own_blocks.hpp"
#include "yonder/engine/chunk_pieces.hpp"
#include "yonder/engine/piece_stream.hpp"
#include "yonder/exports/masks.hpp"
#include "yonder/look/map_picture.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/features/plant_shapes.hpp"

namespace yonder {
namespace {

TEST(BlockTable, OnlyWhatGrowsIsAPlant) {
    const BlockTable table;
    std::set<Block> grown;
    for (int species = 0; species < kSpeciesCount; ++species) {
        const PlantShape& shape = plantShape(static_cast<Species>(species), 0);
        if (static_cast<Species>(species) != Species::Boulder) grown.insert({shape.wood, shape.leaves});
    }
    for (int id = 0; id < kBlockCount; ++id) {
        const auto block = static_cast<Block>(id);
        EXPECT_EQ(table[block].look.form == BlockForm::Plant, grown.contains(block)) << blockName(block);
    }
    EXPECT_EQ(table[Block::RoofTiles].look.form, BlockForm::Built);
    EXPECT_EQ(table[Block::Path].look.form, BlockForm::Ground);
}

TEST(Colour, SrgbSurvivesTheWayThereAndBack) {
    for (std::uint32_t level = 0; level < 256; ++level) EXPECT_EQ(toSrgb(fromSrgb(level)[2]), level);
    for (float linear = 1e-5F; linear < 1; linear *= 1.0003F) {
        const double encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
        ASSERT_NEAR(toSrgb(linear), encoded * 255, 0.501) << linear;
    }
    EXPECT_EQ(toSrgb(0.5F), 188);
    EXPECT_EQ(toSrgb(-1), 0);
    EXPECT_EQ(toSrgb(7), 255);
}

TEST(BlockTable, BuiltInRowsAgreeWithTheEnumerationAndTheInnerLoops) {
    const BlockTable table;
    ASSERT_EQ(builtInBlocks().size(), kBlockCount);
    for (const Block id : table.ids()) {
        const BlockType& row = table[id];
        EXPECT_EQ(row.like, id) << row.name;
        EXPECT_EQ(table.named(blockName(id)), id);
        EXPECT_EQ(
            std::tuple(row.kinds.stopsBodies, row.kinds.foliage, row.kinds.crop, row.games.firmStandIn.has_value()),
            std::tuple(stopsBodies(id), isFoliage(id), isCrop(id), isLoose(id)))
            << row.name;
    }
}

TEST(BlockTable, ANewBlockIsLikeAnotherAndLeavesCopiesAlone) {
    const BlockTable before;
    BlockTable table = before;
    table.restyle(Block::Leaves).look.colour = {1, 0, 1};
    table.add("fronds", Block::Leaves).look.grain = 0;
    table.add("dry_fronds", table.named("fronds").value());

    ASSERT_EQ(table.named("dry_fronds"), Block{65});
    const BlockType& dry = table[Block{65}];
    EXPECT_EQ(dry.like, Block::Leaves);
    EXPECT_TRUE(dry.kinds.foliage);
    EXPECT_EQ(dry.look.colour, (Colour{1, 0, 1}));
    EXPECT_EQ(dry.look.grain, 0);
    EXPECT_EQ(dry.games.luanti.name, "default:leaves");
    EXPECT_FALSE(table == before);
    EXPECT_EQ(before.named("fronds"), std::nullopt);
    EXPECT_EQ(BlockTable()[Block::Leaves].look.colour, fromSrgb(0x3C6C26));
}

TEST(BlockTable, RefusesWhatItCannotHold) {
    BlockTable table, full(mossyPlain());
    EXPECT_THAT(refusal([&] { return table.add("sand", Block::Stone); }), HasSubstr("of that name already"));
    EXPECT_THAT(refusal([&] { return table.add("", Block::Stone); }), HasSubstr("needs a name"));
    for (const Block like : {Block::Air, Block::Water, Block{70}})
        EXPECT_THAT(refusal([&] { return table.add("lava", like); }), HasSubstr("like a solid block"));
    EXPECT_TRUE(table == BlockTable());
    EXPECT_THAT(refusal([&] { return full.add("lava", Block::Stone); }), HasSubstr("192 blocks of its own"));
}

TEST(OwnBlocks, BelongToOneWorld) {
    const Terrain mossy(mossyPlain()), plain(plainAt(10));
    EXPECT_EQ(mossy.blocks().named("moss"), kMoss);
    EXPECT_EQ(mossy.generate({}).at(5, 9, 5), kMoss);
    EXPECT_EQ(plain.blocks().named("moss"), std::nullopt);
    EXPECT_THAT(refusal([] { return Terrain(mossyPlain(1)).settings(); }), HasSubstr("moss"));
}

TEST(OwnBlocks, HaveTheirColourAndKindsInPieces) {
    for (const auto& [seed, rgb] :
         {std::pair(kOwnBlocksSeed, Pixel{0x20, 0x10, 0xF0}), {kOtherOwnBlocksSeed, {0xF0, 0x10, 0x20}}}) {
        const Queries queries(mossyPlain(seed));
        const Piece seen = visiblePiece(queries, {}, {}, Winding::Clockwise);
        ASSERT_EQ(seen.quadCount(), 1U);
        EXPECT_EQ(seen.blocks[0], 255);
        EXPECT_EQ((Pixel{seen.colours[0], seen.colours[1], seen.colours[2]}), rgb);
        EXPECT_EQ(seen.positions[1], 10);

        // A body sinks through the moss.
        const Piece felt = collisionPiece(queries, {}, Winding::Clockwise);
        ASSERT_GT(felt.quadCount(), 0U);
        EXPECT_LT(felt.positions[1], 10);
    }
}

TEST(OwnBlocks, HaveTheirColourInAStream) {
    const auto terrain = std::make_shared<const Terrain>(mossyPlain());
    PieceStream stream(1, Winding::Clockwise, 1'000'000);
    PieceChanges changes;
    while (changes.added.empty()) changes = stream.update(terrain, {.pose = {{0, 20, 0}}, .distance = 128});
    const Piece& piece = changes.added.front().second;
    const auto vertex =
        static_cast<std::size_t>(std::find(piece.blocks.begin(), piece.blocks.end(), 255) - piece.blocks.begin());
    EXPECT_EQ(piece.colours.at(4 * vertex + 2), 0xF0);
}

TEST(OwnBlocks, ARestyledRockIsNotDrawnAsStoneFromAfar) {
    constexpr std::uint64_t kSeed = 0xB10C'0003;
    blockSources().emplace_back([](const WorldSettings& settings, BlockTable& table) {
        if (settings.seed == kSeed) table.restyle(Block::Granite).look.colour = {1, 0, 1};
    });
    for (const auto& [seed, shown] : {std::pair(kSeed, Block::Granite), {kSeed + 1, Block::Stone}}) {
        WorldSettings settings = mossyPlain(seed);
        settings.formulas.surface = "granite";
        const Terrain terrain(settings);
        const BuiltStack stack = buildStack(terrain, terrain.survey({0, 0, 1}), {}, std::atomic(false)).value();
        const std::span<const Quad> tops = stack.chunks.back().mesh.group(static_cast<int>(Face::PosY));
        ASSERT_FALSE(tops.empty());
        EXPECT_EQ(tops.front().block(), shown);
    }
    blockSources().pop_back();
}

struct OwnBlockExports : Exporting {
    OwnBlockExports() : Exporting(mossyPlain()) {}

    static constexpr Region kOneBlock{{0, 9, 0}, {1, 1, 1}};
};

TEST_F(OwnBlockExports, ArraysAndModelsHaveItsIdAndColour) {
    EXPECT_EQ(run(box(ExportKind::Blocks, kOneBlock), "a.npy").back(), '\xFF');

    const std::string vox = run(box(ExportKind::Vox, kOneBlock), "a.vox");
    EXPECT_EQ(vox[vox.find("XYZI") + 19], '\xFF');
    EXPECT_EQ(vox.substr(vox.find("RGBA") + 12 + 254 * 4, 4), "\x20\x10\xF0\xFF");

    // The first vertex's colour follows its position and normal.
    const std::string glb = run(box(ExportKind::Gltf, kOneBlock), "a.glb");
    const auto colour =
        valueAt<std::array<std::uint16_t, 3>>(glb.data(), 28 + valueAt<std::uint32_t>(glb.data(), 12) + 24);
    EXPECT_EQ(toPixel({static_cast<float>(colour[0]), static_cast<float>(colour[1]), static_cast<float>(colour[2])},
                      1.0F / UINT16_MAX),
              (Pixel{0x20, 0x10, 0xF0}));
}

TEST_F(OwnBlockExports, TheMapHasItsColourAndTheSplatMaskWhatItIsLike) {
    const Grid<2> place{{0, 0}, {1, 1}};
    EXPECT_THAT(paintMap(terrain, place).pixels[0],
                testing::ElementsAre(testing::Lt(50), testing::Lt(50), testing::Gt(200)));
    EXPECT_EQ(splatMask(terrain, place)[0], (SplatWeights{0, 0, 255, 0}));
}

}  // namespace
}  // namespace yonder
