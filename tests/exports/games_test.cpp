// Luanti's worlds and WorldEdit's schematics. scripts/check-exports gives them to the real readers.

#include <sqlite3.h>
#include <zlib.h>

#include <map>
#include <regex>

#include "support/drained_worlds.hpp"
#include "support/exporting.hpp"
#include "support/own_blocks.hpp"
#include "yonder/base/big_endian.hpp"
#include "yonder/exports/luanti/light.hpp"
#include "yonder/terrain/block_kinds.hpp"

namespace yonder {
namespace {

using luanti::NodeBox;
using luanti::NodePos;

/// Takes one zlib or gzip stream off the front of `bytes`. That also checks its sum.
std::string inflated(std::string_view& bytes, std::size_t most) {
    std::string plain(most, '\0');
    z_stream stream{};
    inflateInit2(&stream, 15 + 32);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
    stream.avail_in = static_cast<uInt>(bytes.size());
    stream.next_out = reinterpret_cast<Bytef*>(plain.data());
    stream.avail_out = static_cast<uInt>(most);
    EXPECT_EQ(inflate(&stream, Z_FINISH), Z_STREAM_END);
    bytes.remove_prefix(stream.total_in);
    plain.resize(stream.total_out);
    inflateEnd(&stream);
    return plain;
}

class SavedMap {
public:
    struct Node {
        std::string_view name;
        int light, param2;
    };

    explicit SavedMap(const std::string& path) {
        sqlite3* database = nullptr;
        sqlite3_stmt* query = nullptr;
        sqlite3_open_v2(path.c_str(), &database, SQLITE_OPEN_READONLY, nullptr);
        sqlite3_prepare_v2(database, "SELECT pos, data FROM blocks", -1, &query, nullptr);
        while (sqlite3_step(query) == SQLITE_ROW) {
            const auto* blob = static_cast<const char*>(sqlite3_column_blob(query, 1));
            std::string_view bytes(blob + 6, sqlite3_column_bytes(query, 1) - 6);
            Cube& cube = cubes_[sqlite3_column_int64(query, 0)];
            cube.arrays = inflated(bytes, 16384);
            inflated(bytes, 1);
            for (std::size_t at = 10; at + 3 < bytes.size(); at += 4 + bytes[at + 3])
                cube.names.emplace_back(bytes.substr(at + 4, bytes[at + 3]));
        }
        sqlite3_finalize(query);
        sqlite3_close(database);
    }

    [[nodiscard]] Node at(int x, int y, int z) const {
        const Cube& cube = cubes_.at((z >> 4) * std::int64_t{16'777'216} + (y >> 4) * 4096 + (x >> 4));
        const int i = (z & 15) * 256 + (y & 15) * 16 + (x & 15);
        return {cube.names.at(cube.arrays[2 * i + 1]), cube.arrays[8192 + i] & 255, cube.arrays[12288 + i]};
    }

private:
    struct Cube {
        std::string arrays;
        std::vector<std::string> names;
    };
    std::map<std::int64_t, Cube> cubes_;
};

struct Games : Exporting {
    Games() : Exporting("highlands") {}

    /// A village by a river, across the edges of an export's tiles.
    static constexpr Region kVillage{{12'830, 105, 18'040}, {181, 60, 123}};
};

TEST_F(Games, ASchematicHasTheBlocksInYzxOrder) {
    const std::string file = run(box(ExportKind::Schem, kVillage), "a.schem");
    std::string_view bytes = file;
    const std::string nbt = inflated(bytes, 2 * kVillage.volume());
    EXPECT_TRUE(bytes.empty());
    for (const std::string& part : {"Width" + bigEndian(181, 2), "Height" + bigEndian(60, 2),
                                    "Length" + bigEndian(123, 2), "minecraft:red_sand" + bigEndian(10, 4)})
        EXPECT_NE(nbt.find(part), std::string::npos);
    const std::vector<Block> blocks = readBlocks(terrain, kVillage);
    const std::string data(reinterpret_cast<const char*>(blocks.data()), blocks.size());
    EXPECT_TRUE(nbt.ends_with("BlockData" + bigEndian(kVillage.volume(), 4) + data + '\0'));
    EXPECT_TRUE(file == run(box(ExportKind::Schem, kVillage), "b.schem", 1));

    EXPECT_THAT(refusal([&] { return run(box(ExportKind::Schem, kVillage), "a.schematic"); }),
                HasSubstr("cannot end in"));
    const auto doubts = [&](int height) {
        return exportWarning(terrain.land(), parse(box(ExportKind::Schem, {kVillage.min, {99, height, 99}})));
    };
    EXPECT_EQ(doubts(384), "");
    EXPECT_THAT(doubts(385), HasSubstr("Minecraft's world 384"));
}

TEST_F(Games, LuantiGetsTheBlocksUnmirroredWithWaterHeld) {
    EXPECT_EQ(run(box(ExportKind::Luanti, kVillage), "world"), "");
    const SavedMap map(folder / "world/map.sqlite");
    const std::vector<Block> blocks = readBlocks(terrain, kVillage);
    int water = 0, leaves = 0, walls = 0;
    for (int i = 0; i < kVillage.volume(); ++i) {
        const int x = i % 181 - 90, y = i / 181 / 123 + 105, z = 61 - i / 181 % 123;
        const SavedMap::Node node = map.at(x, y, z);
        const std::string_view name = blocks[i] == Block::Water
                                          ? "default:river_water_source"
                                          : std::string_view(terrain.blocks()[blocks[i]].games.luanti.name);
        const bool leaf = isFoliage(blocks[i]);
        if (node.name != name || node.param2 != (leaf ? 1 : 0)) FAIL() << node.name << " is in the place of " << name;
        leaves += leaf ? 1 : 0;
        if (blocks[i] != Block::Water) continue;
        ++water;
        if (x / 90 == 0 && z / 61 == 0) continue;
        ++walls;
        EXPECT_EQ((x / 90 != 0 ? map.at(x + x / 90, y, z) : map.at(x, y, z + z / 61)).name, "default:glass");
    }
    EXPECT_GT(std::min({water, leaves, walls}), 10);
    EXPECT_EQ(map.at(0, 106, 0).light, 0);
}

TEST_F(Games, NothingIsExportedThatTheGameWouldBreakOrDrop) {
    const Terrain mesa(presetWithSeed("badlands", 6015));
    const Region around{{-11'290, 530, 17'660}, {17, 30, 17}};
    ASSERT_EQ(readBlocks(mesa, {{-11'282, 545, 17'669}, {1, 2, 1}}), (std::vector{Block::Air, Block::RedSand}));
    for (const auto& [kind, name] : {std::pair(ExportKind::Luanti, "world"), {ExportKind::Schem, "a.schem"}}) {
        ExportText text = box(kind, around);
        text.path = folder / name;
        runExport({mesa, parse(text), 2, progress});
    }
    const SavedMap map(folder / "world/map.sqlite");
    EXPECT_EQ(map.at(0, 546, -1).name, "default:desert_sandstone");
    EXPECT_THAT(readFile(folder / "world/world.mt"), HasSubstr("\nmod_storage_backend = sqlite3\n"));

    const std::string file = readFile(folder / "a.schem");
    std::string_view bytes = file;
    const std::string nbt = inflated(bytes, 4 * around.volume());
    EXPECT_EQ(nbt.find("cactus"), std::string::npos);
    const std::vector<Block> blocks = readBlocks(mesa, around);
    const char* written = &nbt[nbt.size() - 1 - blocks.size()];
    for (std::size_t layer = 17 * 17, i = layer; i < blocks.size(); ++i) {
        const bool falls =
            isOneOf<Block::Sand, Block::RedSand, Block::Gravel>(blocks[i]) && !isOpaque(blocks[i - layer]);
        ASSERT_EQ(static_cast<Block>(written[i]) != blocks[i], falls);
    }
}

TEST_F(Games, TheSpawnIsOnOpenGroundEvenWithASlateRoofInTheMiddle) {
    run(box(ExportKind::Luanti, {{12'880, 110, 18'080}, {40, 50, 40}}), "world");
    const SavedMap map(folder / "world/map.sqlite");
    std::smatch found;
    const std::string places = readFile(folder / "world/worldmods/yonder/places.lua");
    ASSERT_TRUE(std::regex_search(places, found, std::regex("x = (\\S+), y = (\\S+), z = (-?\\d+)")));
    const int x = std::stoi(found[1]), y = std::stoi(found[2]), z = std::stoi(found[3]);
    EXPECT_THAT(std::string(map.at(x, y - 1, z).name), HasSubstr("dirt"));
    EXPECT_EQ(map.at(x, y, z).name, "air");
    EXPECT_EQ(map.at(x, y, z).light, 15);
}

TEST(LuantiLight, FadesALevelANodeFromTheSunAndFromLamps) {
    // A tunnel under a roof of stone, with a shaft at X = 20, a pool beside that, and a crystal at X = 50.
    const NodeBox box{{0, 0, 0}, {70, 12, 5}};
    std::vector<Block> nodes(box.volume(), Block::Stone);
    for (int x = 0; x < 70; ++x) nodes[box.index({x, 3, 2})] = Block::Air;
    for (int y = 3; y < 12; ++y) nodes[box.index({20, y, 2})] = y == 8 ? Block::Window : Block::Air;
    nodes[box.index({20, 2, 2})] = Block::Water;
    nodes[box.index({50, 3, 2})] = Block::Crystal;
    const std::vector<std::uint8_t> light = luanti::Lighter(BlockTable()).light(box, nodes);
    for (int x = 1; x < 69; ++x) {
        const int night = std::max(14 - std::abs(x - 50), 0), day = std::max(15 - std::abs(x - 20), night);
        EXPECT_EQ(light[box.index({x, 3, 2})], night * 16 + day) << x;
    }
    EXPECT_EQ(light[box.index({20, 2, 2})], 14);
    EXPECT_EQ(light[box.index({21, 4, 2})], 0);
}

TEST_F(Games, ALuantiWorldNeverReplacesAnything) {
    const ExportText sky = box(ExportKind::Luanti, {{0, 9000, 0}, {5, 5, 5}});
    std::filesystem::create_directory(folder / "world");
    EXPECT_THAT(run(sky, "world/."), HasSubstr("only air"));
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder / "world"), {}), 4);
    const std::string map = readFile(folder / "world/map.sqlite");
    EXPECT_THAT(map, testing::StartsWith("SQLite"));
    for (const char* name : {"world", "world/", "world/world.mt", "world/world.mt/"})
        EXPECT_THAT(refusal([&] { return run(box(ExportKind::Luanti, kVillage), name); }), HasSubstr("never replaced"));
    EXPECT_TRUE(readFile(folder / "world/map.sqlite") == map);
    EXPECT_THAT(refusal<EnvironmentError>([&] { return run(sky, "missing/world"); }), HasSubstr("cannot write"));
    EXPECT_THAT(refusal([&] {
                    return run(box(ExportKind::Luanti, {{0, 29'999, 0}, {5, 5, 5}}), "high");
                }),
                HasSubstr("30000"));
    progress.cancelled = true;
    EXPECT_THROW(run(sky, "other"), Cancelled);
    EXPECT_THAT(folder.names(), testing::ElementsAre("world"));
}

struct OwnBlocksInGames : Exporting {
    explicit OwnBlocksInGames(std::uint64_t seed = kOwnBlocksSeed) : Exporting(mossyPlain(seed)) {}

    /// The schematic of a block of moss and the air above it.
    std::string schematic() {
        const std::string file = run(box(ExportKind::Schem, {{0, 9, 0}, {1, 2, 1}}), "a.schem");
        std::string_view bytes = file;
        return inflated(bytes, 1 << 16);
    }
};

TEST_F(OwnBlocksInGames, ASchematicListsEachStateOnce) {
    const std::string nbt = schematic();
    EXPECT_THAT(nbt, HasSubstr("PaletteMax" + bigEndian(kBlockCount + 1, 4)));
    EXPECT_THAT(nbt, HasSubstr("minecraft:blue_wool" + bigEndian(kBlockCount, 4)));
    EXPECT_THAT(nbt, testing::EndsWith("BlockData" + bigEndian(2, 4) + bigEndian(kBlockCount, 1) + '\0' + '\0'));
}

TEST_F(OwnBlocksInGames, LuantiGetsItsNodeAndItsLight) {
    EXPECT_EQ(run(box(ExportKind::Luanti, {{0, 8, 0}, {4, 4, 4}}), "world"), "");
    const SavedMap map(folder / "world/map.sqlite");
    EXPECT_EQ(map.at(0, 9, 0).name, "wool:blue");
    EXPECT_EQ(map.at(0, 9, 0).param2, 3);
    EXPECT_EQ(map.at(0, 10, 0).light / 16, 8);
}

struct ManyOwnBlocksInGames : OwnBlocksInGames {
    ManyOwnBlocksInGames() : OwnBlocksInGames(kOtherOwnBlocksSeed) {}
};

TEST_F(ManyOwnBlocksInGames, ASchematicTakesTwoBytesABlockPast128States) {
    constexpr int kIndex = kBlockCount + 191;
    const std::string nbt = schematic();
    EXPECT_THAT(nbt, HasSubstr("minecraft:blue_wool" + bigEndian(kIndex, 4)));
    EXPECT_THAT(nbt, testing::EndsWith("BlockData" + bigEndian(4, 4) + bigEndian(kIndex % 128 + 128, 1) + '\1' +
                                       '\x80' + '\0' + '\0'));
}

}  // namespace
}  // namespace yonder
