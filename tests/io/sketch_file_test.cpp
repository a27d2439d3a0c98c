// A drawing in world files, screenshots and links.

#include <fmt/format.h>

#include "support/drawn_worlds.hpp"
#include "support/folder.hpp"
#include "yonder/io/deflate/deflate.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/picture_text.hpp"
#include "yonder/io/png/screenshot.hpp"

namespace yonder {
namespace {

WorldFile withPicture(Greys greys) {
    WorldFile world{drawnOn(loadWorld("homelands"), "hills,800,1,2,30,-40")};
    Deflater deflater(Deflater::Form::Zlib);
    const PlacedPicture placed{
        packPicture(std::move(greys), std::ref(deflater)), {-kFar, 7}, {4000, 3000}, 0.1F, {{-3.5F, 90}}};
    setDrawing(world.settings, {placed, drawingOf(world.settings).strokes});
    return world;
}

Greys randomGreys(int side) {
    NoiseRng rng(side);
    Greys greys{side, side, std::vector<std::uint16_t>(static_cast<std::size_t>(side) * side)};
    for (std::uint16_t& value : greys.values) value = static_cast<std::uint16_t>(rng());
    return greys;
}

std::string refusalOfSketch(const std::string& body) {
    return refusal([&] { return parseWorldFile("format = 3\n[sketch]\n" + body, "w"); });
}

TEST(SketchFile, StrokesAreReadableAndReadBack) {
    const WorldFile world{drawnOn(WorldSettings(), "hills,800,1,2,30,-40.river,50,1000000000000000000,0")};
    const std::string text = formatWorldFile(world);
    EXPECT_THAT(text, testing::StartsWith("format = 4\n"));
    EXPECT_THAT(text, HasSubstr(R"({ brush = "hills", size = 800, points = [[1, 2], [31, -38]] },)"));
    EXPECT_EQ(parseWorldFile(text, "w"), world);
}

TEST(SketchFile, StrokesMayBeTablesAndKeepTheirComments) {
    const WorldSettings expected = drawnOn(WorldSettings(), "sea,100,1,2");
    for (const char* text :
         {"# the bay\n[[sketch.strokes]]\nBrush = Sea\nsize = 100.0\npoints = [[1, 2]]\n",
          "[sketch]\nstrokes = [\n  {points = [[1, 2]], size = 100, brush = 'sea'},  # the bay\n]\n"}) {
        const WorldFile world = parseWorldFile(text, "w");
        EXPECT_EQ(world.settings, expected);
        EXPECT_THAT(formatWorldFile(world), HasSubstr("# the bay"));
    }
}

TEST(SketchFile, APictureSurvivesAFileAScreenshotAndALink) {
    NoiseRng rng(1);
    const Folder folder;
    for (const Greys& greys : {randomIslandPicture(rng, 200), randomGreys(37), randomGreys(1)}) {
        const WorldFile world = withPicture(greys);
        EXPECT_EQ(parseWorldFile(formatWorldFile(world), "w"), world);
        EXPECT_EQ(parseLink(formatLink(world)).settings, world.settings);
        saveScreenshot(folder / "shot.png", Image(2, 2), world, {});
        EXPECT_EQ(openWorld(folder / "shot.png").settings, world.settings);
    }
}

TEST(SketchFile, TheLargestDrawingFitsAFileButNoLink) {
    WorldFile world = withPicture(randomGreys(kMaxPictureSide));
    const Stroke stroke{Brush::Mountains, kLargestBrush,
                        std::vector<ColumnPos>(kMaxStrokePoints / kMaxStrokes, {-kFar, -kFar})};
    setDrawing(world.settings, {drawingOf(world.settings).picture, std::vector(kMaxStrokes, stroke)});
    const Folder folder;
    saveScreenshot(folder / "shot.png", Image(2, 2), world, {});
    EXPECT_TRUE(openWorld(folder / "shot.png").settings == world.settings);
    EXPECT_THAT(refusal([&] { return formatLink(world); }), HasSubstr("share it as a file"));
}

TEST(SketchFile, FiftyStrokesFitALinkEvenFarOut) {
    NoiseRng rng(2);
    WorldFile world{loadWorld("crescent")};
    EXPECT_THAT(formatLink(world), testing::Not(HasSubstr("sketch.")));
    for (const int count : {50, 0}) {
        setDrawing(world.settings, {std::nullopt, randomScribble(rng, {kFar, -kFar}, 20'000, count)});
        EXPECT_LT(formatLink(world).size(), 8000U);
        EXPECT_EQ(parseLink(formatLink(world) + ").").settings, world.settings);
    }
}

TEST(SketchFile, MistakesAreNamedWithTheirLine) {
    std::string many = "strokes = [", longest = "strokes = [{brush = 'sea', size = 50, points = [";
    for (std::size_t i = 0; i <= kMaxStrokes; ++i) many += "{},";
    for (std::size_t i = 0; i <= kMaxStrokePoints; ++i) longest += "[0, 0],";
    const std::string picture = "[sketch.picture]\nmin = [0, 0]\nsize = [9, 9]\n";
    const std::vector<std::pair<std::string, std::string>> cases{
        {"strokes = [\n{brush = 'lava', size = 50, points = [[0, 0]]}]", "w:4: a stroke's brush is 'lava'"},
        {"strokes = [{brush = 'sea', size = 49, points = [[0, 0]]}]", "50 to 10000"},
        {"strokes = [{brush = 'sea', size = 50, points = [0, 0]}]", "list of one or more [X, Z]"},
        {"strokes = [{brush = 'sea', size = 50, points = [[0, 0], [1000001, 0]]}]", "at most 1000000 blocks apart"},
        {"strokes = [{brush = 'sea', size = 50}]", "needs a brush, a size and points"},
        {"strokes = [{brush = 'sea', width = 50, points = [[0, 0]]}]", "'width'"},
        {"strokes = 'sea,50,0'", "BRUSH,SIZE,X,Z"},
        {"strokes = 'sea,50,4611686018427387904,0,4611686018427387904,0'", "world's edge"},
        {"strokes = 'sea,50,0,0,4611686018427387904,0'", "at most 1000000 blocks apart"},
        {"strokes = 'river,50,0,0,1000000,0,0,1000000,9,9'", "rivers may be at most"},
        {many + "]", "at most 2000 strokes"},
        {longest + "]}]", "at most 20000 points"},
        {"picture = 'map.png'", "names no other file"},
        {picture, "has no pixels"},
        {picture + "pixels = [2050, 1]", "1 to 2049"},
        {picture + "pixels = [2, 2]\ndata = 'eJw*'", "damaged"},
        {picture + "pixels = [2, 2]\ndata = ''", "damaged"},
        {picture + "heights = [5, 5]", "must be below"}};
    for (const auto& [text, cause] : cases) EXPECT_THAT(refusalOfSketch(text), HasSubstr(cause));
}

TEST(SketchFile, NoChangedLetterOfAPictureGoesUnnoticed) {
    NoiseRng rng(3);
    const WorldFile world = withPicture(randomIslandPicture(rng, 24));
    const Picture& picture = *drawingOf(world.settings).picture.value().picture;
    for (std::size_t i = 0; i + 1 < picture.packed().size(); ++i) {
        std::string changed = picture.packed();
        changed[i] = changed[i] == 'x' ? 'y' : 'x';
        try {
            EXPECT_EQ(unpackPicture(24, 24, changed)->greys(), picture.greys()) << i;
        } catch (const InputError& error) {
            EXPECT_THAT(error.what(), HasSubstr("damaged"));
        }
    }
}

}  // namespace
}  // namespace yonder
