#include <set>

#include "support/box.hpp"
#include "support/drained_worlds.hpp"
#include "support/exporting.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/merge.hpp"
#include "yonder/io/recipes.hpp"
#include "yonder/look/formula_pictures.hpp"
#include "yonder/terrain/generator.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/surface.hpp"
#include "yonder/travel/walker.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

TEST(FormulaWorlds, EveryLayerTakesOne) {
    for (const ParameterGroup& group : parameterGroups())
        EXPECT_TRUE(group.layer == nullptr || group.formula != nullptr) << group.name;
}

TEST(FormulaWorlds, NoiseAloneChangesNoBlock) {
    for (const char* preset : {"default", "floating-islands", "homelands"}) {
        WorldSettings settings = loadWorld(preset);
        const Terrain plain(settings);
        for (const ParameterGroup& group : parameterGroups()) {
            if (group.formula != nullptr) settings.formulas.*group.formula = group.layer != nullptr ? "noise" : "block";
        }
        const Terrain written(settings);
        for (const ColumnPos place : kPlaces) {
            for (const char* what : {"forest", "beach"}) {
                for (const int level : {0, 4}) {
                    const ChunkKey key = ChunkKey::containing(nearest(plain.land(), what, place), level);
                    EXPECT_EQ(fingerprint(written.generate(key)), fingerprint(plain.generate(key)))
                        << preset << ' ' << what;
                }
            }
        }
    }
}

TEST(FormulaWorlds, SolidBuildsASlabInTheAirWithTheTopBlockOnIt) {
    WorldSettings settings = plainAt(40);
    settings.solid.amplitude = 50;
    settings.formulas.solid = "distance(0, 0) < 5 and abs(y - ground - 20) < 3";
    settings.formulas.surface = "if(x < 0, red_clay, block)";
    const Box box(Terrain(settings), {0, 40, 0}, 8, 1, 40);
    const auto column = [&](int x) {
        std::string picture;
        for (int y = 0; y < 27; ++y)
            picture += box.at(x + 8, y, 8) == Block::RedClay ? 'r' : isOpaque(box.at(x + 8, y, 8)) ? '#' : '.';
        return picture;
    };
    EXPECT_EQ(column(-2), "r..................####r...");
    EXPECT_EQ(column(2), "#..................#####...");
    EXPECT_EQ(column(-6), "r..........................");
}

TEST(FormulaWorlds, SolidKeepsClearOfWater) {
    WorldSettings settings = highlands();
    const Terrain plain(settings);
    settings.solid.amplitude = 60;
    for (const char* text : {"1", "-1"}) {
        settings.formulas.solid = text;
        const Terrain built(settings);
        for (const char* what : {"lake", "river", "ocean"}) {
            const BlockPos place = nearest(plain.land(), what, {9000, 9000});
            const Box before(plain, place, 30, 40, 10), after(built, place, 30, 40, 10);
            int water = 0, moved = 0;
            for (std::size_t i = 0; i < before.blocks.size(); ++i) {
                water += before.blocks[i] == Block::Water ? 1 : 0;
                moved += (before.blocks[i] == Block::Water) != (after.blocks[i] == Block::Water) ? 1 : 0;
            }
            EXPECT_GT(water, 50) << what;
            EXPECT_EQ(moved, 0) << text << ' ' << what;
        }
    }
}

TEST(FormulaWorlds, CoastsAndRiversAnswerToTheContinentsFormula) {
    for (const char* preset : {"highlands", "homelands"}) {
        WorldSettings settings = loadWorld(preset);
        settings.formulas.continents = "0.5 - distance(1e18, 0) / 16000";
        const Landscape land(settings);
        for (const Column& column : land.columns({{kFar - 2000, -2000}, {9, 9}, 500}, 0))
            EXPECT_GT(column.ground.height, 0) << preset;
        for (const Column& column : land.columns({{kFar + 20'000, 0}, {9, 9}, 5000}, 0))
            EXPECT_LT(column.ground.height, 0) << preset;
        EXPECT_LT(std::abs(nearest(land, "river", {kFar, 0}).x - kFar), 3000) << preset;
        settings.formulas.ranges = "1";
        const float high = Landscape(settings).column({kFar, 0}).ground.height;
        settings.formulas.ranges = "-1";
        EXPECT_GT(high, 2 * Landscape(settings).column({kFar, 0}).ground.height) << preset;
    }
}

TEST(FormulaWorlds, AFormulaWithNoEffectSaysWhy) {
    WorldSettings settings = highlands();
    settings.formulas.height = settings.formulas.solid = settings.formulas.ranges = "0.5";
    EXPECT_THAT(describeIdleFormulas(settings),
                testing::ElementsAre(HasSubstr("height.formula has no effect in this world: drained land"),
                                     HasSubstr("solid.amplitude is 0")));
    settings.formulas.ranges = "height";
    EXPECT_EQ(describeIdleFormula(settings, "height"), "");
    settings = loadWorld("crescent");
    for (const char* group : {"continents", "coasts", "ranges", "height"})
        EXPECT_THAT(describeIdleFormula(settings, group), HasSubstr("on open sea the drawing shapes the land"))
            << group;
    EXPECT_EQ(describeIdleFormula(settings, "detail"), "");
}

TEST(FormulaWorlds, ATextTravelsAsItWasTyped) {
    for (const char* text :
         {"noise", "\n  noise  \n\n", "abs(noise)", "# ''' \"\"\" \\n \\ 100% a+b &c=d <b> é 山\nnoise\t# '",
          "x\r\n# \"", "# [height]\n# seed = 4\nnoise # ends."}) {
        WorldFile world;
        world.settings.formulas.hills = text;
        const std::string file = formatWorldFile(world);
        EXPECT_EQ(parseWorldFile(file, "a.toml"), world) << file;
        EXPECT_THAT(file, HasSubstr("format = 4"));
        EXPECT_EQ(parseLink(formatLink(world)).settings, world.settings) << formatLink(world);
    }
}

TEST(FormulaWorlds, ABadFormulaIsRefusedByFilesLinksAndTheLibrary) {
    EXPECT_THAT(refusal([] { return parseWorldFile("seed = 1\n[hills]\nformula = '''\nlet a = 1\nb'''", "a.toml"); }),
                testing::AllOf(HasSubstr("a.toml:"), HasSubstr("hills.formula, line 2, column 1")));
    EXPECT_THAT(refusal([] { return parseWorldFile("hills.formula = 'ranges'\nranges.formula = 'hills'", "a.toml"); }),
                HasSubstr("circle"));
    EXPECT_THAT(refusal([] { return parseLink("hills.formula=ranges&ranges.formula=hills"); }), HasSubstr("circle"));
    WorldSettings settings;
    settings.formulas.caverns = "(";
    EXPECT_THAT(refusal([&] { return Generator(settings); }), HasSubstr("caverns.formula"));
}

TEST(FormulaWorlds, MergingKeepsBothSidesChangesAndNamesConflicts) {
    const WorldFile base;
    WorldFile mine = base, theirs = base;
    mine.settings.seed = 5;
    mine.settings.formulas.hills = "0.1";
    theirs.settings.formulas.height = theirs.settings.formulas.ranges = theirs.settings.formulas.hills = "0.2";
    const Merged merged = mergeWorlds(base, mine, theirs, std::vector<std::string>{"ranges.formula"});
    mine.settings.formulas.height = "0.2";
    EXPECT_EQ(merged.world, mine);
    EXPECT_THAT(merged.conflicts, testing::UnorderedElementsAre("hills.formula", "ranges.formula"));
}

struct Recipes : Exporting {};

TEST_F(Recipes, EachExplainsItselfAndCanBeWalkedOnAndExported) {
    EXPECT_EQ(recipes().size(), recipeFiles().size() + 2) << "two are presets";
    for (const Recipe& recipe : recipes()) {
        SCOPED_TRACE(recipe.name);
        const WorldFile world = recipe.open();
        EXPECT_THAT(describeIdleFormulas(world.settings), testing::IsEmpty());
        EXPECT_THAT(subjectOf(world.settings, recipe.group).text, HasSubstr("# "));
        EXPECT_FALSE(compileFormula(world.settings, recipe.group).sliders.empty());
        EXPECT_EQ(parseLink(formatLink(world)).settings, world.settings);

        const auto land = std::make_shared<const Terrain>(world.settings);
        Pose eye = world.camera ? world.camera->pose : openingView(land->land());
        const BlockPos start{eye.block.x, surfaceAt(land->land(), eye.block.column()).y, eye.block.z};
        Walker walker(land, eye);
        for (int frame = 0; frame < 40; ++frame) walker.walk(eye, {}, false, 0.25);  // The drop goes through treetops.
        NearbyBlocks blocks(land);
        std::set<std::int64_t> visited;
        for (int leg = 0; leg < 200; ++leg) {
            eye.yaw = 77.0 * static_cast<int>(leg / 20);
            walker.walk(eye, {0, 0, 1}, false, 0.25);
            ASSERT_FALSE(isOpaque(blocks.at(eye.block))) << leg;
            visited.insert(eye.block.x * 100'000 + eye.block.z);
        }
        EXPECT_GT(visited.size(), 30U);

        const Region region{{start.x - 20, start.y - 30, start.z - 20}, {40, 60, 40}};
        ExportText text = box(ExportKind::Blocks, region);
        text.path = folder / (std::string(recipe.name) + ".npy");
        runExport({*land, parseExport(text, *land), 2, progress});
        const std::vector<Block> expected = readBlocks(*land, region);
        EXPECT_TRUE(readFile(text.path).ends_with(
            std::string_view(reinterpret_cast<const char*>(expected.data()), expected.size())));
    }
}

}  // namespace
}  // namespace yonder
