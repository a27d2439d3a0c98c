// A list that the program knows nothing about, described only by a struct and its rows.
#include "yonder/terrain/parameters/record_list.hpp"

#include "support/expectations.hpp"
#include "support/folder.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/list_text.hpp"
#include "yonder/io/merge.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/terrain/parameters/stage_hashes.hpp"

namespace yonder {
namespace {

enum class Leaf { Broad, Needle };
constexpr std::string_view kLeafNames[] = {"broad", "needle"};

struct Shrub {
    std::string name{};
    int height = 2;
    float chance = 0.5F;
    Leaf leaf = Leaf::Broad;
    bool flowers = false;
    std::string cover{};
    std::vector<ColumnPos> positions{{0, 0}};
    bool operator==(const Shrub&) const = default;
};
using Shrubs = std::vector<Shrub>;

RecordList shrubList() {
    return {
        {.key = "shrubs", .help = "Low plants.", .limit = 3, .effect = Effect{Stage::Blocks}},
        RecordTypeOf<Shrub>("shrub", {{"name", &Shrub::name, TextType{20}, "What it is called.", {.isRequired = true}},
                                      {"height", &Shrub::height, NumberType{1, 9}, "In blocks."},
                                      {"chance", &Shrub::chance, NumberType{0, 1}, "How often it grows."},
                                      {"leaf", &Shrub::leaf, ChoiceType{kLeafNames}, "The shape of its leaves."},
                                      {"flowers", &Shrub::flowers, FlagType(), "Whether it has flowers."},
                                      {"cover", &Shrub::cover, FormulaType{"trees"}, "Where it grows."},
                                      {"positions", &Shrub::positions, PointsType{"a shrub", 2, "too many positions"},
                                       "Where it is planted."}})};
}

class MadeUpList : public testing::Test {
protected:
    MadeUpList() { recordLists().push_back(shrubList()); }
    ~MadeUpList() override { recordLists().pop_back(); }

    static WorldFile worldWith(Shrubs shrubs) {
        WorldFile world;
        setRecords(world.settings, "shrubs", std::move(shrubs));
        return world;
    }
    static Shrubs shrubsOf(const WorldFile& world) {
        const auto shrubs = recordsOf<Shrub>(world.settings, "shrubs");
        return {shrubs.begin(), shrubs.end()};
    }

    const Shrub fern{"fern"}, heather{"heather", 1}, holly{"holly", 7};
    const Shrub gorse{"\"wild\" gorse #2",     4, 0.1F, Leaf::Needle, true, "# Patchy.\nnoise * 2",
                      {{-1, 2}, {kFar, -kFar}}};
};

TEST_F(MadeUpList, IsReadWithDefaultsForWhatIsLeftOut) {
    const WorldFile world = parseWorldFile(
        "[[shrubs]]\nname = fern\n[[shrubs]]\nName = box\nheight = 4.0\nleaf = Needle\nflowers = true\npositions = "
        "[[1, 2]]",
        "w");
    EXPECT_EQ(shrubsOf(world), (Shrubs{fern, {"box", 4, 0.5F, Leaf::Needle, true, "", {{1, 2}}}}));
    EXPECT_EQ(parseWorldFile("shrubs = []", "w").settings, WorldSettings());
}

TEST_F(MadeUpList, IsWrittenAsATableForEachRecord) {
    EXPECT_THAT(formatWorldFile(worldWith({fern})),
                testing::EndsWith("\n\n[[shrubs]]\nname = \"fern\"\nheight = 2\nchance = 0.5\nleaf = \"broad\"\n"
                                  "flowers = false\ncover = \"\"\npositions = [[0, 0]]\n"));
    EXPECT_THAT(formatWorldFile({}), testing::Not(HasSubstr("shrubs")));
}

TEST_F(MadeUpList, SurvivesAFileALinkAScreenshotAndACommandLine) {
    const WorldFile world = worldWith({gorse, fern});
    ASSERT_NE(world.settings, worldWith({fern, gorse}).settings);
    EXPECT_EQ(parseWorldFile(formatWorldFile(world), "w"), world);
    EXPECT_EQ(parseLink(formatLink(world)).settings, world.settings);

    const Folder folder;
    saveScreenshot(folder / "shot.png", Image(2, 2), world, {});
    EXPECT_EQ(openWorld(folder / "shot.png").settings, world.settings);

    WorldSettings typed;
    for (const auto& [key, value] : nearestPreset(world.settings).changes) setParameterOrList(typed, key, value);
    EXPECT_EQ(typed, world.settings);
    setParameterOrList(typed, "shrubs", "");
    EXPECT_EQ(typed, WorldSettings());
}

TEST_F(MadeUpList, CommentsStayWithTheirRecord) {
    WorldFile world = parseWorldFile(
        "[[shrubs]]\nname = fern  # first\n\n# prickly\n[[shrubs]]\nname = holly\nheight = 7  # tall\n"
        "[[shrubs]]\nname = fern  # again\n",
        "w");
    const std::string saved = formatWorldFile(world);
    EXPECT_THAT(saved, testing::AllOf(HasSubstr("\"fern\"  # first\n"), HasSubstr("\"fern\"  # again\n")));
    EXPECT_EQ(formatWorldFile(parseWorldFile(saved, "w")), saved);

    setRecords(world.settings, "shrubs", Shrubs{holly, heather});
    EXPECT_THAT(formatWorldFile(world),
                testing::AllOf(HasSubstr("# prickly\n[[shrubs]]\nname = \"holly\"\nheight = 7  # tall\n"),
                               testing::Not(HasSubstr("# first"))));
}

TEST_F(MadeUpList, MistakesAreNamedWithTheirLine) {
    const std::string start = "[[shrubs]]\nname = fern\n";
    const std::vector<std::pair<std::string, std::string>> cases{
        {start + "height = 10", "w:3: a shrub's height is 10; it must be 1 to 9"},
        {start + "leaf = round", "w:3: a shrub's leaf is 'round'; it must be one of broad, needle"},
        {start + "width = 1", "w:3: a shrub's key is 'width'; it must be one of name, height, chance, leaf"},
        {start + "cover = 'noise +'", "w:3: "},
        {start + "positions = [1, 2]", "w:3: a shrub's positions must be a list of one or more [X, Z]"},
        {start + "positions = [[1, 2], [3, 4], [5, 6]]", "w:3: too many positions"},
        {start + "[[shrubs]]\nheight = 1", "w:3: each shrub must be a table with 'name'"},
        {start + start + start + start, "w:1: there are too many shrubs; the limit is 3"},
        {"[shrubs]\nname = fern", "w:1: each shrub must start with [[shrubs]]"},
        {"shrubs = fern", "w:1: shrubs is 'fern'; it must be a list of tables, such as [{ name = ... }]"},
        {"[[shrub]]\nname = fern", "w:1: there is no parameter 'shrub'; did you mean 'shrubs'?"}};
    for (const auto& mistake : cases)
        EXPECT_THAT(refusal([&] { return parseWorldFile(mistake.first, "w"); }), testing::StartsWith(mistake.second));
}

TEST_F(MadeUpList, RecordsFromCodeAreValidatedToo) {
    EXPECT_EQ(refusal([&] { return worldWith({{"oak", 30}}); }), "a shrub's height is 30; it must be 1 to 9");
    EXPECT_EQ(refusal([&] { return worldWith(Shrubs(4, fern)); }), "there are too many shrubs; the limit is 3");
}

TEST_F(MadeUpList, IsMergedWithAFileThatChanged) {
    const WorldFile base = worldWith({fern});
    const Merged joined = mergeWorlds(base, worldWith({fern, heather}), worldWith({fern, holly}));
    EXPECT_EQ(shrubsOf(joined.world), (Shrubs{fern, holly, heather}));
    EXPECT_THAT(joined.conflicts, testing::IsEmpty());

    EXPECT_EQ(shrubsOf(mergeWorlds(base, base, worldWith({gorse})).world), Shrubs{gorse});
    EXPECT_EQ(shrubsOf(mergeWorlds(base, worldWith({gorse}), base).world), Shrubs{gorse});

    const Merged clashing = mergeWorlds(base, worldWith({heather}), worldWith({holly}));
    EXPECT_EQ(shrubsOf(clashing.world), Shrubs{heather});
    EXPECT_THAT(clashing.conflicts, testing::ElementsAre("shrubs"));

    EXPECT_THAT(refusal([&] {
                    return mergeWorlds(base, worldWith({fern, heather, gorse}), worldWith({fern, holly}));
                }),
                HasSubstr("too many shrubs"));
}

TEST_F(MadeUpList, ChangesTheHashOfItsOwnStageAndNoEarlierOne) {
    const StageHashes before = StageHashes::of(worldWith({fern}).settings),
                      after = StageHashes::of(worldWith({{"fern", 3}}).settings);
    EXPECT_EQ(before, StageHashes::of(worldWith({fern}).settings));
    EXPECT_EQ(before.relief, after.relief);
    EXPECT_NE(before.blocks[0], after.blocks[0]);
}

TEST_F(MadeUpList, CountsTowardsUndoOnlyWhereItIsNotShared) {
    const WorldSettings settings = worldWith({fern, gorse}).settings;
    WorldSettings edited = settings;
    edited.seed = 1;
    EXPECT_EQ(unsharedListBytes(settings, edited), 0U);
    setRecords(edited, "shrubs", Shrubs{fern});
    EXPECT_GT(unsharedListBytes(settings, edited), 2 * sizeof(Shrub) + gorse.cover.size());
}

}  // namespace
}  // namespace yonder
