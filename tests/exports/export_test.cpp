// Each export is read back and compared with the generator. scripts/check-exports does so with other people's readers.

#include "yonder/exports/export.hpp"

#include <map>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/exporting.hpp"
#include "support/worlds.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/io/world.hpp"
#include "yonder/look/map_picture.hpp"
#include "yonder/terrain/generator.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {
namespace {

struct Export : Exporting {
    /// A box on a far coast, so that it has ground, water and air.
    [[nodiscard]] Region coast(BlockPos size) const {
        const BlockPos beach = nearest(terrain.land(), "beach", kPlaces[2]);
        return {{beach.x - size.x / 2, -size.y / 2, beach.z - size.z / 2}, size};
    }
};

TEST_F(Export, BlocksAreTheGeneratorsInYzxOrder) {
    const Region region = coast({70, 9, 65});
    const std::string bytes = run(box(ExportKind::Blocks, region), "a.npy");
    EXPECT_THAT(bytes.substr(0, 128), HasSubstr("'shape': (9, 65, 70)"));
    ASSERT_EQ(bytes.size(), 128U + 70 * 9 * 65);
    const Generator generator({});
    std::map<ChunkKey, Chunk> chunks;
    for (int i = 0; i < 70 * 9 * 65; ++i) {
        const BlockPos place{region.min.x + i % 70, region.min.y + i / 70 / 65, region.min.z + i / 70 % 65};
        const ChunkKey key = ChunkKey::containing(place);
        if (!chunks.contains(key)) chunks.emplace(key, generator.generate(key));
        const BlockPos origin = key.origin();
        ASSERT_EQ(static_cast<Block>(bytes[128 + i]),
                  chunks.at(key).at(static_cast<int>(place.x - origin.x), static_cast<int>(place.y - origin.y),
                                    static_cast<int>(place.z - origin.z)));
    }
}

TEST_F(Export, VoxModelsFitTogetherZUpAndUnmirrored) {
    const Region region = coast({261, 6, 259});
    const std::string bytes = run(box(ExportKind::Vox, region), "a.vox");
    EXPECT_EQ(valueAt<std::uint32_t>(bytes.data(), 16), bytes.size() - 20);
    std::vector<std::size_t> models;
    std::vector<Block> blocks(261 * 6 * 259);
    std::size_t placed = 0;
    for (std::size_t at = 20; at < bytes.size(); at += 12 + valueAt<std::uint32_t>(bytes.data(), at + 4)) {
        if (bytes.compare(at, 4, "SIZE") == 0) models.push_back(at + 12);
        if (bytes.compare(at, 4, "nTRN") != 0 || valueAt<int>(bytes.data(), at + 12) == 0) continue;
        std::array<int, 3> middle{};
        std::istringstream(bytes.substr(bytes.find("_t", at) + 6, 30)) >> middle[0] >> middle[1] >> middle[2];
        const std::size_t model = models.at(placed++);
        const auto size = valueAt<std::array<int, 3>>(bytes.data(), model);
        for (int i = 0; i < valueAt<int>(bytes.data(), model + 24); ++i) {
            const auto voxel = valueAt<std::array<std::uint8_t, 4>>(bytes.data(), model + 28 + 4 * i);
            const auto along = [&](std::size_t axis) { return middle[axis] - size[axis] / 2 + voxel[axis]; };
            blocks.at((along(2) * 259 + 258 - (along(1) + 259 / 2)) * 261 + along(0) + 261 / 2) =
                static_cast<Block>(voxel[3]);
        }
    }
    EXPECT_EQ(placed, 4U);
    EXPECT_TRUE(blocks == readBlocks(terrain, region));
}

TEST_F(Export, ATallVoxSceneStaysInMagicaVoxelsWorld) {
    for (const auto& [height, bottom] : {std::pair(1000, 0), std::pair(1001, -500), std::pair(2000, -1000)}) {
        const std::string bytes = run(box(ExportKind::Vox, {{0, -3000, 0}, {1, height, 1}}), "a.vox");
        int next = bottom;
        for (std::size_t at = bytes.find("_t", bytes.find("nGRP")); at < bytes.find("LAYR");
             at = bytes.find("_t", at + 1)) {
            std::array<int, 3> middle{};
            std::istringstream(bytes.substr(at + 6, 30)) >> middle[0] >> middle[1] >> middle[2];
            const int tall = std::min(256, bottom + height - next);
            EXPECT_EQ(middle[2] - tall / 2, next);
            next += tall;
        }
        EXPECT_EQ(next, bottom + height);
    }
}

/// By the divergence theorem, along each axis. They agree with the blocks only if the mesh is closed and faces
/// outwards.
std::array<double, 3> enclosedVolume(const std::string& path, std::vector<std::string>& materials) {
    const std::string bytes = readFile(path);
    const auto length = valueAt<std::uint32_t>(bytes.data(), 12);
    const auto model = nlohmann::json::parse(bytes.substr(20, length));
    const char* data = bytes.data() + 20 + length + 8;
    EXPECT_EQ(valueAt<std::uint32_t>(bytes.data(), 8), bytes.size());
    EXPECT_EQ(model.at("buffers").at(0).at("byteLength"), bytes.size() - 28 - length);
    for (const auto& material : model.at("materials")) materials.push_back(material.at("name"));
    const auto& indices =
        model.at("accessors").at(model.at("meshes").at(0).at("primitives").at(0).at("indices").get<int>());
    const std::size_t count = indices.at("count"), stride = model.at("bufferViews").at(0).at("byteStride"),
                      start = model.at("bufferViews").at(indices.at("bufferView").get<int>()).at("byteOffset");
    std::array<double, 3> volume{};
    for (std::size_t first = 0; first < count; first += 3) {
        const auto corner = [&](std::size_t i) {
            return valueAt<std::array<float, 3>>(data, stride * valueAt<std::uint32_t>(data, start + 4 * (first + i)));
        };
        const std::array a = corner(0), b = corner(1), c = corner(2);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::size_t u = (axis + 1) % 3, v = (axis + 2) % 3;
            volume[axis] +=
                (a[axis] + 1000) * double{(b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u])} / 2;
        }
    }
    return volume;
}

TEST_F(Export, GltfEnclosesExactlyTheSolidBlocks) {
    const Region region = coast({150, 70, 131});
    const std::vector<Block> blocks = readBlocks(terrain, region);
    const auto solid = static_cast<double>(std::count_if(blocks.begin(), blocks.end(), isOpaque));
    run(box(ExportKind::Gltf, region), "a.glb");
    std::vector<std::string> materials;
    EXPECT_THAT(enclosedVolume(folder / "a.glb", materials), testing::Each(solid));
    EXPECT_THAT(materials, testing::ElementsAre("ground", "water"));

    run(box(ExportKind::Gltf, region, "2"), "b.glb");
    const std::array<double, 3> coarse = enclosedVolume(folder / "b.glb", materials);
    EXPECT_THAT(coarse, testing::Each(coarse[0]));
    EXPECT_NEAR(coarse[0], solid, solid * 0.1);
}

TEST_F(Export, HeightmapsHoldUnroundedHeightsAndTilesJoin) {
    const ExportText tile = flat(ExportKind::Heightmap, {{kFar, -40}, {300, 37}, 7});
    const std::string raw = run(tile, "a.r16");
    EXPECT_EQ(run(tile, "unity.raw"), raw);
    run(tile, "a.png", 1);
    const std::string next = run(flat(ExportKind::Heightmap, {{kFar + 299 * 7, -40}, {2, 37}, 7}), "b.r16");
    const std::vector<std::uint16_t> png = readPng<std::uint16_t>(folder / "a.png", PNG_FORMAT_LINEAR_Y);
    const auto sidecar = nlohmann::json::parse(readFile(folder / "a.png.json"));
    EXPECT_EQ(sidecar["origin_x"], "1000000000000000000");
    ASSERT_EQ(raw.size(), png.size() * 2);
    EXPECT_EQ(std::memcmp(raw.data(), png.data(), raw.size()), 0);
    const double low = sidecar["min_height"], scale = sidecar["height_scale"];
    for (int i = 0; i < 300 * 37; i += 13)
        ASSERT_NEAR(low + png[i] * scale, terrain.land().column({kFar + i % 300 * 7, -40 + i / 300 * 7}).upper().height,
                    scale * 0.51);
    for (int row = 0; row < 37; ++row) EXPECT_EQ(valueAt<std::uint16_t>(next.data(), row * 4), png[row * 300 + 299]);
}

TEST_F(Export, TheMapIsSeamlessAndShowsWaterWhereTheChunksHaveIt) {
    const Grid<2> grid{{-9000, -16000}, {300, 100}, 64};
    run(flat(ExportKind::Map, grid), "map.png");
    EXPECT_TRUE(readPng<Pixel>(folder / "map.png", PNG_FORMAT_RGB) == paintMap(terrain, grid).pixels);

    const Survey survey = terrain.survey({0, -2, 7});
    const Image biomes =
        paintMap(terrain, {{survey.firstSample().x, survey.firstSample().z}, {64, 64}, 128}, MapStyle::Biomes);
    Chunk chunk;
    terrain.fill(survey, -1, chunk);
    int wet = 0;
    for (int i = 0; i < 64 * 64; ++i) {
        if (survey.columns[i].ground.biome == Biome::Swamp) continue;
        const bool water = chunk.at(i % 64 - 1, kChunkSize - 1, i / 64 - 1) == Block::Water;
        ASSERT_EQ(biomes.pixels[i] == biomeColour(Biome::Ocean) || biomes.pixels[i] == biomeColour(Biome::River),
                  water);
        wet += water ? 1 : 0;
    }
    EXPECT_THAT(wet, testing::AllOf(testing::Gt(100), testing::Lt(4000)));
}

TEST_F(Export, CancellingLeavesTheOldFileAndNothingElse) {
    progress.cancelled = true;
    writeFile(folder / "old", "old");
    for (std::size_t i = 0; i < kExportFormats.size(); ++i) {
        const auto kind = static_cast<ExportKind>(i);
        if (formatOf(kind).extension.empty()) continue;
        const ExportText text =
            formatOf(kind).flat ? flat(kind, {{}, {99, 99}}, "water") : box(kind, {{}, {99, 9, 99}});
        EXPECT_THROW(run(text, "old"), Cancelled);
        EXPECT_EQ(readFile(folder / "old"), "old");
        EXPECT_THAT(folder.names(), testing::ElementsAre("old"));
    }
}

TEST_F(Export, ABoxMayStartFromTheSurface) {
    const Terrain alps(loadWorld("alps"));
    const auto bottom = [&](const char* min) {
        return parseExport({ExportKind::Blocks, min, "4,4,4"}, alps).region.min.y;
    };
    EXPECT_EQ(bottom("-306,~,-410"), 429);
    EXPECT_EQ(bottom("-306, ~-20, -410"), 409);
    EXPECT_THAT(refusal([&] { return bottom("-306,~1048576,-410"); }), HasSubstr("min Y"));
}

TEST_F(Export, RequestsPastALimitAreRefused) {
    const auto refused = [&](const ExportText& text) { return refusal([&] { return parse(text); }); };
    EXPECT_THAT(refused(box(ExportKind::Vox, {{}, {2001, 1, 1}})), HasSubstr("1 to 2000"));
    EXPECT_THAT(refused(box(ExportKind::Vox, {{}, {2000, 500, 2000}})), HasSubstr("split it"));
    EXPECT_THAT(refused(box(ExportKind::Blocks, {{kHorizontalLimit, 0, 0}, {2, 1, 1}})), HasSubstr("the world ends"));
    EXPECT_THAT(refused({.min = "0,0", .size = "9,9", .path = "h.jpg"}), HasSubstr(".png, .exr or .r16"));
}

TEST_F(Export, TheNewsOfAHeightmapNamesItsSidecar) {
    const auto news = [&](ExportKind kind, const char* name) {
        return describeFiles(parse({.kind = kind, .min = "0,0", .size = "4,4", .path = name, .layer = "water"}), name);
    };
    EXPECT_THAT(news(ExportKind::Heightmap, "in/a.png"), testing::StartsWith("in/a.png, and its scale in a.png.json"));
    EXPECT_EQ(news(ExportKind::Mask, "a.png"), "a.png, and what it holds in a.png.json");
    EXPECT_EQ(news(ExportKind::Map, "a.png"), "a.png");
}

}  // namespace
}  // namespace yonder
