#include <openexr.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <numeric>

#include "support/drained_worlds.hpp"
#include "support/exporting.hpp"
#include "yonder/exports/masks.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/features/flora.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/river_course.hpp"

namespace yonder {
namespace {

struct Masks : Exporting {
    Masks() : Exporting("highlands") {}

    template <class Value>
    std::vector<Value> mask(std::string_view layer, const Grid<2>& grid) {
        run(flat(ExportKind::Mask, grid, layer), "mask.png");
        sidecar = nlohmann::json::parse(readFile(folder / "mask.png.json"));
        return readPng<Value>(folder / "mask.png", sizeof(Value) == 1   ? PNG_FORMAT_GRAY
                                                   : sizeof(Value) == 2 ? PNG_FORMAT_LINEAR_Y
                                                                        : PNG_FORMAT_RGBA);
    }

    template <class Value>
    void expectTilesToJoin(std::string_view layer) {
        const auto [x, z] = kValley.origin;
        const std::vector<Value> whole = mask<Value>(layer, kValley);
        const std::vector<Value> part = mask<Value>(layer, {{x + 211 * 24, z + 13 * 24}, {70, 45}, 24});
        for (int i = 0; i < 70 * 45; ++i) ASSERT_EQ(part[i], whole[(13 + i / 70) * 300 + 211 + i % 70]) << layer;
        EXPECT_NE(std::count(part.begin(), part.end(), part[0]), std::ssize(part)) << layer;
    }

    /// It has a lake, rivers and forest, and is wider and taller than one tile of an export.
    static constexpr Grid<2> kValley{{8400, 16'600}, {300, 70}, 24};
    nlohmann::json sidecar;
};

TEST_F(Masks, TilesJoinExactly) {
    for (const char* layer : {"water", "flow", "slope"}) expectTilesToJoin<std::uint16_t>(layer);
    for (const char* layer : {"trees", "biome"}) expectTilesToJoin<std::uint8_t>(layer);
    expectTilesToJoin<SplatWeights>("splat");
}

TEST_F(Masks, WaterSlopeAndFlowAgreeWithTheHeightmap) {
    const Heights heights = sampleSurfaces(terrain.land(), kValley);
    const auto water = mask<std::uint16_t>("water", kValley);
    const double depthScale = sidecar["scale"];
    const auto slope = mask<std::uint16_t>("slope", kValley);
    const double slopeScale = sidecar["scale"];
    const std::vector<float>& ground = heights.ground;
    for (std::size_t i = 300; i < ground.size() - 300; ++i) {
        ASSERT_EQ(water[i] == 0, heights.water[i] == ground[i]);
        ASSERT_NEAR(water[i] * depthScale, heights.water[i] - ground[i], depthScale);
        if (i % 300 == 0 || i % 300 == 299) continue;
        const double rise = std::hypot(ground[i + 1] - ground[i - 1], ground[i + 300] - ground[i - 300]) / 48;
        ASSERT_NEAR(slope[i] * slopeScale, std::atan(rise) * 57.29578, 0.01);
    }

    // Here a river runs past a village.
    const Grid<2> bank{{12'700, 17'900}, {400, 400}, 1};
    const auto flow = mask<std::uint16_t>("flow", bank), depth = mask<std::uint16_t>("water", bank);
    int running = 0;
    for (std::size_t i = 0; i < flow.size(); ++i) {
        running += flow[i] > 0 ? 1 : 0;
        ASSERT_TRUE(flow[i] == 0 || depth[i] > 0);
    }
    EXPECT_GT(running, 2000);
    const ExportText dry = flat(ExportKind::Mask, bank, "flow");
    EXPECT_THAT(exportWarning(Landscape({}), parse(dry)), HasSubstr("only in drained worlds"));
    EXPECT_THAT(refusal([&] { return parse(flat(ExportKind::Mask, bank, "ground")); }), HasSubstr("splat"));
}

TEST_F(Masks, AFittedHeightmapSpansItsGreysAndStillGivesTheHeights) {
    ExportText text = flat(ExportKind::Heightmap, kValley);
    text.fit = true;
    run(text, "fit.png");
    const auto values = readPng<std::uint16_t>(folder / "fit.png", PNG_FORMAT_LINEAR_Y);
    const auto scale = nlohmann::json::parse(readFile(folder / "fit.png.json"));
    EXPECT_LT(*std::min_element(values.begin(), values.end()), 300);
    EXPECT_GT(*std::max_element(values.begin(), values.end()), 65'200);
    EXPECT_NEAR(scale["min_height"].get<double>() + values[77] * scale["height_scale"].get<double>(),
                sampleHeights(terrain.land(), kValley)[77], 0.02);
}

TEST_F(Masks, SplatWeightsSumToOneAndFollowTheBiomes) {
    const Grid<2> range{{6000, 10'000}, {80, 60}, 190};
    const auto biomes = mask<std::uint8_t>("biome", range);
    const nlohmann::json names = sidecar["names"];
    const auto splat = mask<SplatWeights>("splat", range);
    std::map<std::string, std::array<int, 4>> sums;
    for (std::size_t i = 0; i < splat.size(); ++i) {
        ASSERT_EQ(std::accumulate(splat[i].begin(), splat[i].end(), 0), 255);
        for (std::size_t channel = 0; channel < 4; ++channel) sums[names[biomes[i]]][channel] += splat[i][channel];
    }
    const auto mostOf = [&](const char* biome) {
        return sidecar["names"]
                      [std::max_element(sums.at(biome).begin(), sums.at(biome).end()) - sums.at(biome).begin()];
    };
    EXPECT_EQ(mostOf("forest"), "grass");
    EXPECT_EQ(mostOf("alpine"), "rock");
    EXPECT_GT(sums["snow"][3], 20 * sums["forest"][3]);
}

TEST(TreeMask, IsTheShareOfGroundUnderLeaves) {
    for (const char* preset : {"default", "highlands"}) {
        const Terrain terrain(loadWorld(preset));
        const std::vector<std::uint8_t> wide = treeMask(terrain, {{0, 0}, {40, 40}, 300});
        const auto thickest = std::max_element(wide.begin(), wide.end()) - wide.begin();
        const ColumnPos wood{thickest % 40 * 300, thickest / 40 * 300};
        const Grid<2> grid{{wood.x - 200, wood.z - 200}, {400, 400}};
        const std::vector<float> heights = sampleHeights(terrain.land(), grid);
        const auto [low, high] = std::minmax_element(heights.begin(), heights.end());
        const Region box{{wood.x - 200, std::lround(*low), wood.z - 200}, {400, std::lround(*high - *low) + 40, 400}};
        const std::vector<Block> blocks = readBlocks(terrain, box);
        std::vector<bool> shaded(heights.size());
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            if (isFoliage(blocks[i])) shaded[i % shaded.size()] = true;
        }
        const std::vector<std::uint8_t> mask = treeMask(terrain, grid);
        const double truth = static_cast<double>(std::count(shaded.begin(), shaded.end(), true)) / 160'000;
        EXPECT_GT(truth, 0.05) << preset;
        EXPECT_NEAR(std::accumulate(mask.begin(), mask.end(), 0.0) / 255 / 160'000, truth, truth / 3) << preset;
    }
}

TEST_F(Masks, AnExrHoldsTheHeightsThemselves) {
    run(flat(ExportKind::Heightmap, kValley, "water"), "heights.exr");
    exr_context_t context = nullptr;
    ASSERT_EQ(exr_start_read(&context, (folder / "heights.exr").c_str(), nullptr), EXR_ERR_SUCCESS);
    std::vector<float> values(300 * 70);
    for (int row = 0; row < 70; row += 16) {
        exr_chunk_info_t chunk{};
        exr_decode_pipeline_t pipeline{};
        ASSERT_EQ(exr_read_scanline_chunk_info(context, 0, row, &chunk), EXR_ERR_SUCCESS);
        ASSERT_EQ(exr_decoding_initialize(context, 0, &chunk, &pipeline), EXR_ERR_SUCCESS);
        pipeline.channels[0].decode_to_ptr = reinterpret_cast<std::uint8_t*>(&values[row * 300]);
        pipeline.channels[0].user_pixel_stride = 4;
        pipeline.channels[0].user_line_stride = 4 * 300;
        exr_decoding_choose_default_routines(context, 0, &pipeline);
        EXPECT_EQ(exr_decoding_run(context, 0, &pipeline), EXR_ERR_SUCCESS);
        exr_decoding_destroy(context, &pipeline);
    }
    exr_finish(&context);
    EXPECT_TRUE(values == sampleHeights(terrain.land(), kValley, HeightLayer::Water));
}

TEST(FlowMask, HasAStreamThatPassesBesideTheSample) {
    const Terrain terrain(presetWithSeed("highlands", 4181));
    EXPECT_NEAR(flowMask(terrain, {{4488, 3008}, {3, 3}, 12})[4], 1060, 20);
}

TEST(FlowMask, HasARiverAsOneUnbrokenLineAtAnyStep) {
    const Terrain terrain(presetWithSeed("highlands", 4181));
    for (const ColumnPos start : {ColumnPos{4500, 3020}, nearest(terrain.land(), "peak", kPlaces[2]).column()}) {
        const std::vector<ColumnPos> course = riverCourse(terrain.land(), start, 1);
        ASSERT_GT(course.size(), 2000U);
        for (const std::int64_t step : {2, 3, 7, 12, 30, 100, 200}) {
            int running = 0, missing = 0;
            for (std::size_t i = 0; i < course.size(); i += course.size() / 60) {
                if (terrain.land().column(course[i]).ground.biome != Biome::River) continue;
                const ColumnPos pixel{floorDiv(course[i].x + step / 2, step), floorDiv(course[i].z + step / 2, step)};
                const auto flow = flowMask(terrain, {{(pixel.x - 1) * step, (pixel.z - 1) * step}, {3, 3}, step});
                ++running;
                missing += flow[4] == 0 ? 1 : 0;  // It may just clip a corner.
                EXPECT_GE(std::count_if(flow.begin(), flow.end(), [](int width) { return width > 0; }), 2) << step;
            }
            EXPECT_GT(running, 20);
            EXPECT_LE(missing, 2) << step;
        }
    }
    // No pixel of it is ever alone.
    WorldSettings inland = terrain.settings();
    inland.continents.curve = {{-1, 1}, {1, 1}};
    const Terrain dry(inland);
    for (const std::int64_t step : {5, 24, 300, 700, 1500}) {
        constexpr int kSide = 150;
        const auto flow = flowMask(dry, {{4000, 2500}, {kSide, kSide}, step});
        int rivers = 0;
        for (int i = kSide; i < kSide * (kSide - 1); ++i) {
            if (flow[i] == 0 || i % kSide == 0 || i % kSide == kSide - 1) continue;
            ++rivers;
            int around = 0;
            for (const int row : {i - kSide, i, i + kSide}) around += flow[row - 1] + flow[row] + flow[row + 1];
            ASSERT_GT(around, flow[i]) << step;
        }
        EXPECT_GT(rivers, 100) << step;
    }
}

TEST(TreeMask, IsBareWhereAVillageHasClearedThem) {
    const Terrain terrain(loadWorld("default"));
    int wooded = 0;
    for (const Village& village : terrain.land().villagesIn({{-6000, -6000}, {6000, 6000}})) {
        const ColumnPos place = village.houses.at(0).walls.middle();
        EXPECT_EQ(treeMask(terrain, {{place.x, place.z}, {1, 1}})[0], 0);
        wooded += treeCover(terrain.land().column(place), terrain.peakDensity(), terrain.settings()) > 0.01F ? 1 : 0;
    }
    EXPECT_GT(wooded, 0);
}

TEST(RoadMask, HasTheTrueRoadsAtAnyStepOrRefusesIt) {
    const Terrain terrain(loadWorld("homelands"));
    constexpr int kSide = 4000, kFine = 8;
    const Position<2> corner{-7000, -8500};
    const std::vector<std::uint8_t> fine = roadMask(terrain, {corner, {kSide / kFine, kSide / kFine}, kFine});
    for (const int step : {33, 100, 255}) {
        const int side = kSide / step, reach = step / kFine + 1;
        const std::vector<std::uint8_t> coarse = roadMask(terrain, {corner, {side, side}, step});
        EXPECT_GT(std::count(coarse.begin(), coarse.end(), UINT8_MAX), side) << step;
        for (int i = 0; i < side * side; ++i) {
            const int x = i % side * step / kFine, z = i / side * step / kFine;
            if (coarse[i] == 0 || std::min(x, z) < reach || std::max(x, z) + reach >= kSide / kFine) continue;
            bool isNear = false;
            for (int south = z - reach; south <= z + reach; ++south) {
                for (int east = x - reach; east <= x + reach; ++east)
                    isNear = isNear || fine[south * (kSide / kFine) + east] != 0;
            }
            ASSERT_TRUE(isNear) << "step " << step << ", pixel " << i;
        }
    }
    EXPECT_THAT(refusal([&] { return roadMask(terrain, {corner, {4, 4}, 256}); }), HasSubstr("at most 255"));
}

}  // namespace
}  // namespace yonder
