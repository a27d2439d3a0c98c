// Files of real elevations, and the land that they become.

#include <fmt/format.h>
#include <openexr.h>
#include <tiffio.h>

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "support/painted_maps.hpp"
#include "yonder/base/big_endian.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {
namespace {

struct ElevationFiles : testing::Test {
    static constexpr int kSide = 200;

    static std::vector<float> surveyed(const std::function<double(double x, double y, double metres)>& change = {}) {
        std::vector<float> heights;
        for (int i = 0; i < kSide * kSide; ++i) {
            const auto [column, row] = pictures::Shape{kSide, kSide}.positionOf(i);
            const double x = (column + 0.5) / kSide, y = (row + 0.5) / kSide,
                         metres = std::round(metresAt(inlandAt(x, y)));
            heights.push_back(static_cast<float>(change ? change(x, y, metres) : metres));
        }
        return heights;
    }

    static std::string wordsOf(const std::vector<float>& heights, bool isBigEndian) {
        std::string bytes;
        for (const float height : heights) {
            const std::string word = bigEndian(static_cast<std::int64_t>(height), 2);
            bytes += isBigEndian ? word : std::string(word.rbegin(), word.rend());
        }
        return bytes;
    }

    static std::string gridOf(const std::string& header, const std::vector<float>& heights) {
        std::string text = header;
        for (std::size_t i = 0; i < heights.size(); ++i)
            text += fmt::format("{:.1f}{}", heights[i], (i + 1) % kSide == 0 ? "\n" : " ");
        return text;
    }

    ImportedPicture imported(const std::string& name, const std::string& bytes = {},
                             const PictureOptions& options = {}) {
        if (!bytes.empty()) writeFile(folder / name, bytes);
        return importPicture(openPicture(folder / name), options);
    }

    static void expectIsland(const ImportedPicture& picture, std::string_view name) {
        EXPECT_EQ(picture.kind, PictureKind::Metres) << name;
        EXPECT_FALSE(picture.doubt) << name;
        EXPECT_GT(overlapOf(picture), 0.97) << name;
        EXPECT_NEAR(picture.placed.heights.value_or(PlacedPicture::Heights()).white, 1500, 1) << name;
    }

    struct GeoTiff {
        std::vector<std::uint16_t> keys;
        std::array<double, 3> scale;
        double top;
        bool isTiled = false;
    };

    void writeGeoTiff(std::vector<float> heights, GeoTiff geo) {
        constexpr int kTile = 64;
        TIFF* tiff = TIFFOpen((folder / "dem.tif").c_str(), geo.isTiled ? "wb8" : "wl");
        std::string name = "geo";
        const std::array<TIFFFieldInfo, 4> fields{{{33550, -1, -1, TIFF_DOUBLE, FIELD_CUSTOM, 1, 1, name.data()},
                                                   {33922, -1, -1, TIFF_DOUBLE, FIELD_CUSTOM, 1, 1, name.data()},
                                                   {34735, -1, -1, TIFF_SHORT, FIELD_CUSTOM, 1, 1, name.data()},
                                                   {42113, -1, -1, TIFF_ASCII, FIELD_CUSTOM, 1, 0, name.data()}}};
        TIFFMergeFieldInfo(tiff, fields.data(), fields.size());
        for (const auto& [tag, value] : std::vector<std::pair<std::uint32_t, int>>{
                 {TIFFTAG_IMAGEWIDTH, kSide},
                 {TIFFTAG_IMAGELENGTH, kSide},
                 {TIFFTAG_BITSPERSAMPLE, 32},
                 {TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_IEEEFP},
                 {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK},
                 {TIFFTAG_COMPRESSION, geo.isTiled ? COMPRESSION_ADOBE_DEFLATE : COMPRESSION_LZW},
                 {geo.isTiled ? TIFFTAG_TILEWIDTH : TIFFTAG_ROWSPERSTRIP, kTile},
                 {geo.isTiled ? TIFFTAG_TILELENGTH : TIFFTAG_PREDICTOR, geo.isTiled ? kTile : 3}})
            TIFFSetField(tiff, tag, value);
        const std::array<double, 6> tie{0, 0, 0, 10, geo.top, 0};
        geo.keys.insert(geo.keys.begin(), {1, 1, 0, static_cast<std::uint16_t>(geo.keys.size() / 4)});
        TIFFSetField(tiff, 33550, 3, geo.scale.data());
        TIFFSetField(tiff, 33922, 6, tie.data());
        TIFFSetField(tiff, 34735, static_cast<int>(geo.keys.size()), geo.keys.data());
        TIFFSetField(tiff, 42113, "7777");
        for (int y = 0; y < kSide && !geo.isTiled; ++y)
            TIFFWriteScanline(tiff, &heights[static_cast<std::size_t>(y) * kSide], y, 0);
        for (int corner = 0; corner < 16 && geo.isTiled; ++corner) {
            const int left = corner % 4 * kTile, top = corner / 4 * kTile;
            std::vector<float> tile(std::size_t{kTile} * kTile);
            for (int i = 0; i < kTile * kTile; ++i)
                tile[i] = heights[pictures::Shape{kSide, kSide}.indexNear(left + i % kTile, top + i / kTile)];
            TIFFWriteTile(tiff, tile.data(), left, top, 0, 0);
        }
        TIFFClose(tiff);
    }

    /// Each channel has the heights, but those whose name ends in A are all 1.
    void writeExr(const std::vector<float>& heights, exr_compression_t compression,
                  const std::vector<std::string>& channels) {
        const std::vector<float> ones(heights.size(), 1);
        exr_context_t exr = nullptr;
        int part = 0, rows = 0;
        ASSERT_EQ(exr_start_write(&exr, (folder / "land.exr").c_str(), EXR_WRITE_FILE_DIRECTLY, nullptr), 0);
        exr_add_part(exr, nullptr, EXR_STORAGE_SCANLINE, &part);
        exr_initialize_required_attr_simple(exr, part, kSide, kSide, compression);
        for (const std::string& name : channels)
            exr_add_channel(exr, part, name.c_str(), EXR_PIXEL_FLOAT, EXR_PERCEPTUALLY_LOGARITHMIC, 1, 1);
        exr_write_header(exr);
        exr_get_scanlines_per_chunk(exr, part, &rows);
        for (int y = 0; y < kSide; y += rows) {
            exr_chunk_info_t chunk{};
            exr_encode_pipeline_t pipeline{};
            exr_write_scanline_chunk_info(exr, part, y, &chunk);
            exr_encoding_initialize(exr, part, &chunk, &pipeline);
            for (exr_coding_channel_info_t& channel : std::span(pipeline.channels, pipeline.channel_count)) {
                const float* values = &(std::string_view(channel.channel_name).ends_with('A')
                                            ? ones
                                            : heights)[static_cast<std::size_t>(y) * kSide];
                channel.encode_from_ptr = reinterpret_cast<const std::uint8_t*>(values);
                channel.user_pixel_stride = sizeof(float);
                channel.user_line_stride = kSide * sizeof(float);
            }
            exr_encoding_choose_default_routines(exr, part, &pipeline);
            // Other programs store a chunk of floats as it is, since B44 cannot shrink it.
            if (compression == EXR_COMPRESSION_B44) pipeline.compress_fn = nullptr;
            EXPECT_EQ(exr_encoding_run(exr, part, &pipeline), 0);
            exr_encoding_destroy(exr, &pipeline);
        }
        exr_finish(&exr);
    }

    Folder folder;
};

/// No data at sea, and a hole on the island's flank.
double withVoids(double x, double y, double metres, double noData) {
    return metres <= 0 || std::hypot(x - 0.3, y - 0.3) < 0.03 ? noData : metres;
}

TEST_F(ElevationFiles, AnSrtmTileKnowsItsSizeAndHasItsVoidsFilled) {
    const std::string bytes = wordsOf(
        surveyed([](double x, double y, double metres) { return metres <= 0 ? 0 : withVoids(x, y, metres, -32768); }),
        true);
    const ImportedPicture tile = imported("s61w012.hgt", bytes);
    expectIsland(tile, "hgt");
    EXPECT_TRUE(isLandAt(tile, 0.3, 0.3));
    EXPECT_NEAR(static_cast<double>(tile.placed.size.x), 55'240, 100);  // A degree and a pixel, at 60.5 degrees.
    EXPECT_NEAR(static_cast<double>(tile.placed.size.z), 111'980, 100);
    EXPECT_NEAR(static_cast<double>(tile.likelyWidth), 30'000, 10'000) << "its steeper slopes are then about 1 in 2";
    EXPECT_EQ(imported("renamed.hgt", bytes).placed.size, ColumnPos());
}

TEST_F(ElevationFiles, AGeoTiffKnowsItsSizeInAnyUnit) {
    const std::vector<float> heights =
        surveyed([](double x, double y, double metres) { return withVoids(x, y, metres, 7777); });
    const std::vector<std::pair<GeoTiff, ColumnPos>> cases{
        {{{1024, 0, 1, 1}, {30, 20, 0}, 5e6}, {6000, 4000}},
        {{{1024, 0, 1, 1, 3076, 0, 1, 9002}, {100, 100, 0}, 5e6, true}, {6096, 6096}},
        {{{1024, 0, 1, 2}, {0.001, 0.001, 0}, 60.1}, {11'160, 22'283}},
        {{{1024, 0, 1, 1, 3072, 0, 1, 3857}, {50, 50, 0}, 8'404'738, true}, {5000, 5000}}};
    for (const auto& [geo, size] : cases) {
        writeGeoTiff(heights, geo);
        const ImportedPicture dem = imported("dem.tif");
        expectIsland(dem, std::to_string(size.x));
        EXPECT_EQ(dem.placed.size, size);
    }
    const std::string whole = readFile(folder / "dem.tif");
    EXPECT_THAT(refusal([&] { return imported("short.tif", whole.substr(0, whole.size() / 2)); }),
                HasSubstr("cut short"));
}

TEST_F(ElevationFiles, AnAsciiGridIsReadAsPeopleSaveIt) {
    const std::string header =
        "ncols 200\nnrows 200\nxllcorner 500000\nyllcorner 4000000\ncellsize 12.5\nNODATA_value -1\n";
    const std::vector<float> heights =
        surveyed([](double x, double y, double metres) { return withVoids(x, y, metres, -1); });
    const std::string clean = gridOf(header, heights);
    const ImportedPicture grid = imported("a.asc", clean);
    expectIsland(grid, "asc");
    EXPECT_EQ(grid.placed.size, (ColumnPos{2500, 2500}));

    std::string european = "\xEF\xBB\xBF";
    for (const char letter : clean)
        european += letter == '.'    ? ","
                    : letter == '\n' ? "\r\n"
                    : letter == ' '  ? "\t"
                    : letter == 'n'  ? "N"
                                     : std::string(1, letter);
    EXPECT_TRUE(imported("a.txt", european).placed == grid.placed);
    EXPECT_EQ(imported("b.asc", gridOf("ncols 200 nrows 200 xllcenter 8 yllcenter -0.1 cellsize 0.001 ", heights))
                  .placed.size,
              (ColumnPos{22'264, 22'115}));
    writeFile(folder / "a.prj", R"(PROJCS["x",GEOGCS["y"],UNIT["Foot_US",0.3048]])");
    EXPECT_EQ(imported("a.asc").placed.size, (ColumnPos{762, 762}));

    const std::vector<std::pair<std::string, std::string>> mistakes{{clean.substr(0, 900), "cut short"},
                                                                    {clean + " 5", "more than the 200 by 200"},
                                                                    {header + "1 two", "a height in row 1"},
                                                                    {"ncols 3\n1 2 3", "no nrows"},
                                                                    {"ncols 99999 nrows 99999 1", "the limits are"},
                                                                    {"ncols 1 nrows 1 -9999", "none of its pixels"}};
    for (const auto& mistake : mistakes)
        EXPECT_THAT(refusal([&] { return imported("bad.asc", mistake.first); }), HasSubstr(mistake.second));
}

TEST_F(ElevationFiles, RawHeightsMayBeSignedOrBigEndian) {
    for (const bool isBigEndian : {false, true}) {
        expectIsland(imported("signed.raw", wordsOf(surveyed(), isBigEndian)), "signed");
        expectIsland(imported("signed.raw", "", {.sea = 0}), "with a sea level");
        const ImportedPicture full = imported(
            "full.r16",
            wordsOf(surveyed([](double, double, double metres) { return std::max(metres, 0.0) * 43; }), isBigEndian));
        EXPECT_EQ(full.kind, PictureKind::Relief);
        EXPECT_GT(overlapOf(full), 0.97);
    }
    const std::string low =
        wordsOf(surveyed([](double, double, double metres) { return std::max(metres, 0.0); }), false);
    EXPECT_THAT(imported("low.r16", low).doubt.value().options, HasSubstr("--as metres"));
    expectIsland(imported("low.r16", low, {.kind = PictureKind::Metres}), "as metres");
}

TEST_F(ElevationFiles, AnExrIsReadWhateverItsCompressionAndLayers) {
    const std::vector<float> heights =
        surveyed([](double, double, double metres) { return 0.05 + std::max(metres, 0.0) / 2000; });
    const std::vector<std::pair<exr_compression_t, std::vector<std::string>>> cases{
        {EXR_COMPRESSION_ZIP, {"Layer.Combined.A", "Layer.Combined.B", "Layer.Combined.G", "Layer.Combined.R"}},
        {EXR_COMPRESSION_B44, {"A", "B", "G", "R"}},
        {EXR_COMPRESSION_DWAA, {"Y"}}};
    for (const auto& [compression, channels] : cases) {
        writeExr(heights, compression, channels);
        const ImportedPicture picture = imported("land.exr");
        float worst = 0;
        for (std::size_t i = 0; i < heights.size(); ++i)
            worst =
                std::max(worst, std::abs(picture.placed.picture->greys().values.at(i) / Greys::kWhite - heights[i]));
        EXPECT_LT(worst, 0.02F) << compression;
    }
}

struct RealElevations : ElevationFiles {
    /// A world with a tile of 40-metre pixels whose corner is at `min`.
    WorldSettings worldWith(const std::vector<float>& heights, ColumnPos min, int latitude = 46) {
        ImportedPicture tile = imported(fmt::format("N{}E007.hgt", latitude), wordsOf(heights, true));
        tile.placed.min = min;
        tile.placed.size = {8000, 8000};
        WorldSettings settings = loadWorld("homelands");
        layPicture(settings, tile);
        settings.settlements.enabled = false;
        return settings;
    }
};

TEST_F(RealElevations, TheLandHasItsTrueHeightAndTheSeaHasWater) {
    const std::vector<float> heights = surveyed([](double, double, double metres) { return std::max(metres, 0.0); });
    for (const ColumnPos min : kPlaces) {
        const Landscape land(worldWith(heights, min));
        const std::vector<Column> columns = land.columns({{min.x + 20, min.z + 20}, {kSide, kSide}, 40}, 0);
        for (std::size_t i = 0; i < heights.size(); ++i) {
            const float height = columns[i].ground.height;
            ASSERT_TRUE(heights[i] > 0 ? std::abs(height - heights[i]) < 5 && height > 0 : height <= -0.7F)
                << i << ": " << height;
        }
    }
}

TEST_F(RealElevations, SnowAndWoodsLieWhereTheyDoOnEarth) {
    const auto shareOf = [&](Biome biome, double metres, int latitude) {
        const Landscape land(worldWith(surveyed([=](double, double, double) { return metres; }), {}, latitude));
        const std::vector<Column> columns = land.columns({{0, 0}, {40, 40}, 200}, 0);
        return std::count_if(columns.begin(), columns.end(),
                             [&](const Column& column) { return column.ground.biome == biome; }) /
               16;
    };
    EXPECT_GT(shareOf(Biome::Forest, 20, 46), 30);
    EXPECT_GT(shareOf(Biome::Taiga, 1500, 46), 30);
    EXPECT_EQ(shareOf(Biome::Snow, 2000, 46), 0);
    EXPECT_GT(shareOf(Biome::Snow, 3600, 46), 95);
    EXPECT_EQ(shareOf(Biome::Snow, 3600, 10), 0);
    EXPECT_GT(shareOf(Biome::Snow, 1500, 70), 95);
}

TEST_F(RealElevations, AHighTileLeadsDownToTheSeaWithNoCliffAndNoStraightCoast) {
    WorldSettings settings = worldWith(surveyed([](double, double, double metres) { return 1500 + metres / 4; }), {});
    settings.sketch.openSea = true;
    const Landscape land(settings);
    std::vector<std::ptrdiff_t> coasts;
    for (std::int64_t z = 0; z <= 8000; z += 1000) {
        const std::vector<float> row = sampleHeights(land, {{7900, z}, {3000, 1}, 10});
        for (std::size_t i = 1; i < row.size(); ++i)
            ASSERT_LT(std::abs(row[i] - row[i - 1]), i < 30 ? 8 : 25) << z << ' ' << i;
        EXPECT_LT(row.back(), 0);
        coasts.push_back(10 *
                         (std::find_if(row.begin(), row.end(), [](float height) { return height < 0; }) - row.begin()));
    }
    EXPECT_GT(*std::max_element(coasts.begin(), coasts.end()) - *std::min_element(coasts.begin(), coasts.end()), 1000);
}

TEST_F(RealElevations, ASketchInTheirPlaceGetsTheUsualWorldBack) {
    WorldSettings settings = worldWith(surveyed(), {}), fresh = loadWorld("homelands");
    fresh.settlements = settings.settlements;
    const ImportedPicture sketch = imported("N46E007.hgt", "", {.kind = PictureKind::Relief});
    layPicture(settings, sketch);
    layPicture(fresh, sketch);
    EXPECT_TRUE(settings == fresh);
}

TEST_F(RealElevations, AnIslandIsNotMirroredInTheOpenSea) {
    WorldSettings settings = worldWith(surveyed(), {});
    settings.sketch.openSea = true;
    const Grid<2> grid{{-6000, -6000}, {200, 200}, 100};
    const std::vector<float> heights = sampleHeights(Landscape(settings), grid);
    for (std::size_t i = 0; i < heights.size(); ++i)
        ASSERT_TRUE(heights[i] < 0 || (Area{{0, 0}, {8000, 8000}}).contains(placeInGrid(grid, i))) << i;
}

TEST_F(RealElevations, TheyAndAPicturesRiversSurviveAFileAndALink) {
    WorldFile world{worldWith(surveyed([](double x, double, double) { return x < 0.5 ? 0 : 100; }), {})};
    Drawing drawing = drawingOf(world.settings);
    drawing.picture.value().rivers = {{{1, 2}, {30, 40}}, {{199, 0}, {5, 6}, {7, 8}}};
    setDrawing(world.settings, drawing);
    const std::string text = formatWorldFile(world);
    EXPECT_THAT(text, HasSubstr("real = true\nrivers = \"1,2,30,40.199,0,5,6,7,8\"\n"));
    EXPECT_TRUE(parseWorldFile(text, "w") == world);
    EXPECT_TRUE(parseLink(formatLink(world)).settings == world.settings);
    drawing.picture.value().rivers = {{{1, 2}, {200, 0}}};
    EXPECT_THAT(refusal([&] {
                    setDrawing(world.settings, drawing);
                    return 0;
                }),
                HasSubstr("two or more of its pixels"));
}

}  // namespace
}  // namespace yonder
