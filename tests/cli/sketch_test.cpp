// `yonder sketch`, on pictures as ImageMagick saves them.

#include <fmt/format.h>

#include "support/expectations.hpp"
#include "support/process.hpp"
#include "yonder/base/big_endian.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/io/world.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {
namespace {

struct SketchCommand : testing::Test {
    SketchCommand() {
        run("convert -size 120x80 xc:black +antialias -fill '#333' -draw 'ellipse 50,40 40,28 0,360' "
            "-fill '#ccc' -draw 'circle 36,34 46,34' -depth 8 -type Grayscale grey.png");
    }

    Outcome attempt(const std::string& command) { return shell(command, folder.path()); }
    Outcome run(const std::string& command) {
        Outcome outcome = attempt(command);
        EXPECT_EQ(outcome.code, 0) << command << '\n' << outcome.err;
        return outcome;
    }

    WorldSettings sketched(const std::string& arguments) {
        run(fmt::format("rm -f out.toml; yonder sketch {} -o out.toml", arguments));
        return loadWorld(folder / "out.toml");
    }

    Greys greysOf(const std::string& picture) {
        const WorldSettings settings = sketched(picture + " --min 0,0 --size 6000,4000");
        return drawingOf(settings).picture.value().picture->greys();
    }

    /// Of the pixels, those that are land in one and sea in the other.
    static double shareAtOdds(const Greys& a, const Greys& b) {
        EXPECT_EQ(a.width, b.width);
        double count = 0;
        for (std::size_t i = 0; i < a.values.size(); ++i) count += (a.values[i] > 0) != (b.values.at(i) > 0) ? 1 : 0;
        return count / static_cast<double>(a.values.size());
    }

    Folder folder;
};

TEST_F(SketchCommand, LaysThePictureNorthUpOnHomelands) {
    const WorldSettings settings = sketched("grey.png --min -3000,10000 --size 6000,4000");
    WorldSettings undrawn = settings;
    setDrawing(undrawn, {});
    EXPECT_EQ(undrawn, loadWorld("homelands"));
    const Landscape land(settings);
    const auto heightAtPixel = [&](int x, int y) {
        return land.column({-3000 + x * 50, 10'000 + y * 50}).ground.height;
    };
    EXPECT_LT(heightAtPixel(105, 40), 0);
    EXPECT_GT(heightAtPixel(75, 50), 0);
    EXPECT_GT(heightAtPixel(36, 34), 2 * heightAtPixel(75, 50));
    EXPECT_LT(Landscape(sketched("grey.png --min -3000,10000 --size 6000,4000 --sea 0.3"))
                  .column({750, 12'500})
                  .ground.height,
              0);
}

TEST_F(SketchCommand, TheSamePictureSavedAnotherWayGivesTheSameWorld) {
    const Greys expected = greysOf("grey.png");
    for (const char* way :
         {"PNG8:", "PNG24:", "PNG32:", "PNG48:", "PNG64:", "-interlace PNG PNG24:", "-transparent black PNG32:",
          "-transparent black PNG8:", "-define png:bit-depth=4 -define png:color-type=0 PNG:",
          "-define png:bit-depth=16 -define png:color-type=4 PNG:", "-set gamma 1 PNG:", "-compress LZW TIFF:",
          "-type TrueColor -compress Zip TIFF:", "-type Palette TIFF:", "-define tiff:tile-geometry=32x32 TIFF:",
          "-depth 16 -define tiff:endian=msb TIFF64:", "-flip -orient BottomLeft TIFF:",
          "-transparent black -background white -alpha background -depth 16 -type GrayscaleAlpha TIFF:"}) {
        run(fmt::format("convert grey.png {}other", way));
        EXPECT_TRUE(greysOf("other") == expected) << way;
    }
    for (const char* way : {"-quality 75", "-quality 90 -interlace JPEG -type TrueColor"}) {
        run(fmt::format("convert grey.png {} other.jpg", way));
        EXPECT_LT(shareAtOdds(greysOf("other.jpg"), expected), 0.01) << way;
    }
}

TEST_F(SketchCommand, APhotographIsTurnedTheRightWayUp) {
    for (int orientation = 1; orientation <= 8; ++orientation) {
        run(fmt::format(
            R"(convert grey.png -quality 95 plain.jpg && {{ printf '\377\330\377\341\0\042Exif\0\0MM\0*\0\0\0\010\0\001)"
            R"(\001\022\0\003\0\0\0\001\0\{:03o}\0\0\0\0\0\0'; tail -c +3 plain.jpg; }} >turned.jpg)"
            " && convert turned.jpg -auto-orient -black-threshold 10% upright.png",
            orientation));
        EXPECT_LT(shareAtOdds(greysOf("turned.jpg"), greysOf("upright.png")), 0.01) << orientation;
    }
}

TEST_F(SketchCommand, APngIsTurnedAsItsExifSays) {
    const std::string body("eXIfMM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0", 30);
    const std::string chunk = bigEndian(26, 4) + body + bigEndian(0xD6674B69, 4);  // It ends in its checksum.
    const std::string plain = readFile(folder / "grey.png");
    run("convert grey.png -rotate 90 upright.png");
    for (const std::size_t at : {std::size_t{33}, plain.size() - 12}) {  // Before the pixels, and after them.
        writeFile(folder / "turned.png", std::string(plain).insert(at, chunk));
        EXPECT_TRUE(greysOf("turned.png") == greysOf("upright.png")) << at;
    }
}

TEST_F(SketchCommand, APictureKeepsItsProportionsUnlessBothSidesAreGiven) {
    const auto areaOf = [&](const std::string& options) {
        const WorldSettings settings = sketched("grey.png " + options);
        return std::pair(drawingOf(settings).picture.value().min, drawingOf(settings).picture.value().size);
    };
    EXPECT_EQ(areaOf("--size 6000"), (std::pair<ColumnPos, ColumnPos>{{-3000, -2000}, {6000, 4000}}));
    EXPECT_EQ(areaOf("--size 6000,500 --min 1,2"), (std::pair<ColumnPos, ColumnPos>{{1, 2}, {6000, 500}}));
}

TEST_F(SketchCommand, RealElevationsNeedNoOptionsAndASetStillWins) {
    run("echo 'ncols 2 nrows 2 xllcorner 7e5 yllcorner 5e6 cellsize 900  2000 2000 2000 2000' >high.asc");
    const WorldSettings settings = sketched("high.asc highlands --set temperature.lapse=2");
    EXPECT_NEAR(Landscape(settings).column({800, -800}).ground.height, 2000, 1);
    EXPECT_EQ(settings.temperature.lapse, 2);
    EXPECT_NEAR(Landscape(sketched("high.asc --sea 1700")).column({800, -800}).ground.height, 300, 1);
}

TEST_F(SketchCommand, AnAmbiguousPictureStopsItUntilTheNamedOptionIsGiven) {
    run("convert -size 120x80 xc:white -fill '#3060c0' -draw 'ellipse 50,40 40,28 0,360' blob.png");
    const Outcome asked = attempt("yonder sketch blob.png --size 900 -o out.toml");
    EXPECT_EQ(asked.code, 2);
    EXPECT_THAT(asked.err, HasSubstr("which part of it is the sea; add --sea-at"));
    EXPECT_FALSE(std::filesystem::exists(folder / "out.toml"));
    EXPECT_LT(shareAtOdds(greysOf("blob.png --sea-at 2,2"), greysOf("grey.png")), 0.02);
}

TEST_F(SketchCommand, ABlueLineBecomesARiverThatGoesWithItsPicture) {
    run("convert -size 200x200 xc:'#4080c0' -fill '#70a050' -draw 'circle 100,100 100,20' -stroke '#3050e0' -draw "
        "'line 70,70 180,100' map.png");
    run("yonder sketch map.png --size 4000 -o out.toml && yonder sketch map.png --min 50000,0 --size 6000 -o out.toml");
    const WorldSettings settings = loadWorld(folder / "out.toml");
    EXPECT_THAT(drawingOf(settings).strokes, testing::IsEmpty());
    const Landscape land(settings);
    for (int pixel = 90; pixel <= 160; pixel += 10) {
        const ColumnPos onTheLine{50'000 + pixel * 30, 2100 + (pixel - 70) * 900 / 110};
        const std::vector<Column> around = land.columns(gridAround(onTheLine, 50, 3), 0);
        EXPECT_TRUE(std::any_of(around.begin(), around.end(), [](const Column& column) {
            return column.water.level > column.ground.height;
        })) << pixel;
    }
    EXPECT_THAT(run("yonder world out.toml --json").out, HasSubstr("\"rivers\":\""));
}

TEST_F(SketchCommand, InAPaintedMapBlueIsSeaAndInkIsNothing) {
    const Greys heights = greysOf("grey.png");
    for (const char* sea : {"#1e50c8", "#aad3df", "navy", "none", "white"}) {
        run(fmt::format(
            "convert -size 120x80 xc:'{}' +antialias -fill '#5aa046' -draw 'ellipse 50,40 40,28 0,360' -fill '#785028' "
            "-draw 'circle 36,34 46,34' -stroke black -draw 'line 95,5 115,9' -draw 'line 60,40 70,50' map.png",
            sea));
        const Greys map = greysOf("map.png");
        EXPECT_EQ(shareAtOdds(map, heights), 0) << sea;
        EXPECT_GT(map.values[34 * 120 + 36], 3 * map.values[45 * 120 + 65]) << sea;
    }
}

TEST_F(SketchCommand, ALargePictureIsScaledDownWithANotice) {
    run("convert grey.png -sample 3000x2000 large.png");
    EXPECT_THAT(run("yonder sketch large.png --min 0,0 --size 9,9 -o out.toml").err, HasSubstr("to 2049 by 1366"));
    const Greys greys = greysOf("large.png");
    EXPECT_EQ(greys.values[34 * 17 * 2049 + 36 * 17], 0xCCCC);
    EXPECT_EQ(greys.values.back(), 0);
}

TEST_F(SketchCommand, OurOwnHeightmapsBecomeThatLandAgain) {
    const Grid<2> grid{{-kFar, 300}, {90, 50}, 7};
    const std::vector<float> expected = sampleHeights(Landscape(loadWorld("fjords")), grid);
    std::optional<WorldSettings> first;
    for (const char* name : {"h.png", "h.r16", "h.exr"}) {
        run(fmt::format("yonder export heightmap fjords --min {},300 --size 90,50 --step 7 -o {}", -kFar, name));
        const WorldSettings settings = sketched(name);
        EXPECT_THAT(sampleHeights(Landscape(settings), grid), testing::Pointwise(testing::FloatNear(0.1F), expected))
            << name;
        EXPECT_TRUE(settings == first.value_or(settings)) << name;
        first = settings;
    }
}

TEST_F(SketchCommand, TheSidecarOfAnotherPictureChangesNothing) {
    for (const std::string ending : {".exr", ".png", ".r16"}) {
        run(
            fmt::format("e='yonder export heightmap fjords --step 99 --size 30,30'; $e --min 0,0 -o a{0} && $e --min "
                        "9000,0 -o b{0}; rm a{0}.json",
                        ending));
        const WorldSettings alone = sketched("a" + ending + " --min 0,0 --size 9,9 --sea 0");
        run(fmt::format("mv b{0}.json a{0}.json", ending));
        EXPECT_TRUE(sketched("a" + ending + " --min 0,0 --size 9,9 --sea 0") == alone);
        const Outcome unplaced = attempt("yonder sketch a" + ending + " -o -");
        EXPECT_EQ(unplaced.code, 2);
        EXPECT_THAT(unplaced.err, HasSubstr("the corner 8951,-49 and the size 2970,2970"));
    }
}

TEST_F(SketchCommand, AMapTakesAwayTheSidecarOfTheHeightmapThatItReplaces) {
    run("echo '{}' >other.png.json; for job in 'heightmap -o s.png' 'map -o s.png' 'map -o other.png'; do yonder "
        "export $job --min 0,0 --size 9,9; done");
    EXPECT_THAT(folder.names(), testing::UnorderedElementsAre("grey.png", "s.png", "s.png.aux.xml", "other.png",
                                                              "other.png.aux.xml", "other.png.json"));
    run("yonder noise image -o s.png");
    EXPECT_FALSE(std::filesystem::exists(folder / "s.png.aux.xml"));
}

TEST_F(SketchCommand, BadInputExitsTwoAndLeavesNoFile) {
    run("echo hello >text.png; head -c 200 grey.png >short.png; convert -size 9x9 xc:blue blue.png");
    run("convert grey.png whole.jpg; head -c 150 whole.jpg >short.jpg; head -c -9 whole.jpg >nearly.jpg");
    run("head -c 30 /dev/zero >odd.r16; truncate -s 321M huge.r16; truncate -s 200000000 wide.r16");
    run("yonder export heightmap --min 0,0 --size 64,64 -o h.exr; head -c 900 h.exr >short.exr");
    const std::string place = " --min 0,0 --size 9,9";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"missing.png" + place, "missing.png: cannot open"},
        {"text.png" + place, "not a picture"},
        {"short.png" + place, "cut short"},
        {"short.jpg" + place, "cut short"},
        {"nearly.jpg" + place, "cut short"},
        {"short.exr" + place, "cut short"},
        {"odd.r16" + place, "no square"},
        {"huge.r16" + place, "too large"},
        {"wide.r16" + place, "10000 by 10000 pixels"},
        {"grey.png", "--size 8000"},
        {"grey.png --as photo" + place, "terrarium"},
        {"grey.png --sea-at 120,0" + place, "outside it"},
        {"grey.png --sea-at 5" + place, "X,Y"},
        {"blue.png" + place, "no land was found"},
        {"blue.png --as metres" + place, "in colour"},
        {"grey.png --min 0,0 --size 0,9", "X of --size"},
        {"grey.png --sea 2" + place, "--sea"},
        {"grey.png --heights 9,1" + place, "below HIGH"},
        {"grey.png highlands --heights 1,9" + place, "drainage.enabled=false"},
        {"blue.png --heights 1,9" + place, "grey picture"}};
    for (const auto& [arguments, cause] : cases) {
        const Outcome outcome = attempt("yonder sketch " + arguments + " -o out.toml");
        EXPECT_EQ(outcome.code, 2) << arguments;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
        EXPECT_FALSE(std::filesystem::exists(folder / "out.toml"));
    }
}

TEST_F(SketchCommand, KeepsAllThatTheOutputFileHad) {
    run("printf '# mine\\n[camera]\\nat = \"0,3000,0\"' >start.toml");
    run("yonder world start.toml --set sketch.strokes=hills,800,0,0 --set sketch.strokes=sea,90,5,5 -o mine.toml");
    WorldFile expected = loadWorldFile(folder / "mine.toml");
    ASSERT_EQ(drawingOf(expected.settings).strokes.size(), 2U);
    run("yonder sketch grey.png --min 0,0 --size 8000,8000 -o mine.toml");
    const WorldFile after = loadWorldFile(folder / "mine.toml");
    ASSERT_TRUE(drawingOf(after.settings).picture);
    setDrawing(expected.settings, {drawingOf(after.settings).picture, drawingOf(expected.settings).strokes});
    EXPECT_EQ(after, expected);
    EXPECT_FALSE(std::filesystem::exists(folder / "mine.toml.bak"));
}

TEST_F(SketchCommand, AFileWhoseWorkWouldBeLostIsKeptBesideTheNewOne) {
    run("yonder world crescent -o w.toml && yonder world alps --seed 7 -o w.toml && yonder world -o w.toml");
    EXPECT_FALSE(std::filesystem::exists(folder / "w.toml.bak")) << "a script's own output is no loss";
    int count = 0;
    for (const char* command :
         {"world --seed 7", "sketch grey.png isles --min 0,0 --size 9,9", "world w.toml --set sketch.strokes="}) {
        run("rm w.toml; yonder world --set sketch.strokes=hills,800,0,0 -o w.toml");
        const std::string drawn = readFile(folder / "w.toml"),
                          backup = ++count == 1 ? "w.toml.bak" : fmt::format("w.toml.{}.bak", count);
        EXPECT_THAT(run(fmt::format("yonder {} -o w.toml", command)).err, HasSubstr(backup));
        EXPECT_EQ(readFile(folder / backup), drawn);
    }
    run("echo 'sed = 1' >typo.toml");
    EXPECT_EQ(attempt("yonder sketch grey.png --min 0,0 --size 9,9 -o typo.toml").code, 2);
    EXPECT_EQ(readFile(folder / "typo.toml"), "sed = 1\n");
}

}  // namespace
}  // namespace yonder
