// docs/architecture.md says that a kind of relief, a source of features and a block each take one new file and one
// line. The other three files of this folder are those files, and the three lines are below.

#include <nlohmann/json.hpp>

#include "extending/obelisks.hpp"
#include "extending/obsidian.hpp"
#include "extending/ripples.hpp"
#include "support/editing.hpp"
#include "support/worlds.hpp"
#include "yonder/exports/masks.hpp"
#include "yonder/terrain/topography/relief_kinds.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {
namespace {

struct Extending : testing::Test {
    Extending() {
        reliefKinds().push_back(ReliefKind::of<Ripples>());
        featureSources().push_back(makeFeatureSource<Obelisks>);
        blockSources().emplace_back(addObsidian);
    }

    ~Extending() override {
        reliefKinds().pop_back();
        featureSources().pop_back();
        blockSources().pop_back();
    }

    /// Mild and wooded, on the new relief.
    static WorldSettings world() {
        WorldSettings settings = loadWorld("homelands");
        settings.seed = Ripples::kSeed;
        settings.height.amplitude = 40;
        settings.temperature.variation = settings.moisture.variation = 0;
        settings.settlements.enabled = false;
        settings.villages.chance = 0;
        settings.forest.cover = 1;
        return settings;
    }

    /// Takes away the obelisk that is nearest to the origin, by a stroke that is far from it.
    static WorldSettings withoutTheFirst(const WorldSettings& settings) {
        return withStroke(settings, {Brush::Forest, 60, {{0, 0}}});
    }

    static std::vector<BlockPos> findObelisks(const Terrain& terrain, std::size_t count, ColumnPos from = {200, 200}) {
        return findPlaces(terrain, parseSearchTarget("obelisk", &terrain), from, count);
    }

    static std::ptrdiff_t obsidianOver(const Terrain& terrain, BlockPos base) {
        constexpr int kHalf = 20;
        const std::vector<Block> blocks =
            readBlocks(terrain, {{base.x - kHalf, base.y, base.z - kHalf}, {2 * kHalf, 200, 2 * kHalf}});
        return std::count(blocks.begin(), blocks.end(), terrain.blocks().named("obsidian"));
    }
};

constexpr int kObeliskSide = 2 * Obelisks::kRadius + 1,
              kObeliskVolume = kObeliskSide * kObeliskSide * Obelisks::kHeight;

TEST_F(Extending, ANewReliefGetsBiomesWoodsAndSettlements) {
    WorldSettings settings = world();
    const Terrain wild(settings);
    const Grid<2> grid{{-300, 1'000'000'000'000'000'000}, {64, 4}, 9};
    const std::vector<float> heights = sampleHeights(wild.land(), grid);
    for (std::size_t i = 0; i < heights.size(); ++i)
        ASSERT_EQ(heights[i], Ripples::heightAt(settings, placeInGrid(grid, i)));
    EXPECT_FALSE(plantsOf(wild.survey({3, 3, 0})).empty());

    settings.settlements.enabled = true;
    EXPECT_TRUE(findNearest(Landscape(settings), parseSearchTarget("village"), {}));

    settings.seed = 1;
    EXPECT_NE(Landscape(settings).rivers(), nullptr) << "other worlds keep their own relief";
}

TEST_F(Extending, ANewFeatureIsFoundAndIsWholeInChunks) {
    const Terrain terrain(world());
    for (const ColumnPos from : {ColumnPos{0, 0}, ColumnPos{-1'000'000'000'000'000'000, 77}}) {
        const std::vector<BlockPos> found = findObelisks(terrain, 12, from);
        ASSERT_EQ(found.size(), 12U);
        for (const BlockPos base : found) EXPECT_EQ(obsidianOver(terrain, base), kObeliskVolume);
    }

    // A view is made of the chunks that a survey asks for, and an obelisk stands far above the trees.
    const BlockPos base = findObelisks(terrain, 1).at(0);
    EXPECT_GE(terrain.survey(StackKey::of(ChunkKey::containing(base))).highestSolid, base.y + Obelisks::kHeight - 1);
}

TEST_F(Extending, ANewFeatureIsAGapInTheTreesMask) {
    const Terrain terrain(world());
    const ColumnPos middle = findObelisks(terrain, 1).at(0).column();
    const Grid<2> grid = gridAround(middle, 8, 1);
    std::vector<std::uint8_t> expected = treeMask(Terrain(withoutTheFirst(world())), grid);
    ASSERT_GT(expected[expected.size() / 2], 0);
    eachPlaceIn(grid, Area{middle, middle}.grown(Obelisks::kRadius),
                [&](std::size_t i, ColumnPos) { expected[i] = 0; });
    EXPECT_EQ(treeMask(terrain, grid), expected);
}

TEST_F(Extending, ANewFeatureIsExported) {
    const Terrain terrain(world());
    const BlockPos base = findObelisks(terrain, 1).at(0);
    for (const char* kinds : {"obelisk", ""}) {
        Progress progress;
        std::string text;
        const ExportRequest request = parseExport(
            {.kind = ExportKind::Features, .min = "0,0", .size = "900,600", .path = "a.geojson", .kinds = kinds},
            terrain);
        writeFeatures({terrain, request, 2, progress}, [&](std::string_view part) { text += part; });

        std::vector<nlohmann::json> obelisks = nlohmann::json::parse(text)["features"];
        std::erase_if(obelisks, [](const nlohmann::json& one) { return one["properties"]["kind"] != "obelisk"; });
        ASSERT_EQ(obelisks.size(), 6U);
        EXPECT_EQ(obelisks[0]["properties"]["stone"], "obsidian");
        EXPECT_EQ(obelisks[0]["geometry"]["coordinates"].get<std::vector<double>>(),
                  (std::vector{static_cast<double>(base.x) + 0.5, -static_cast<double>(base.z) - 0.5,
                               static_cast<double>(base.y)}));
    }
}

TEST_F(Extending, ANewFeatureFollowsEditsInALiveView) {
    WorldSettings settings = world();
    const BlockPos base = findObelisks(Terrain(settings), 1).at(0);
    const StreamView view{{{base.x, base.y + 30, base.z + 40}}, 400, 225, 600, 7};
    EditedView live;
    const auto expectAfterEdit = [&](const WorldSettings& edited, int rise, int volume) {
        live.load(edited);
        EXPECT_EQ(live.settle(view), freshLoad(edited, view));
        EXPECT_EQ(obsidianOver(*live.terrain, {base.x, base.y + rise, base.z}), volume);
    };
    expectAfterEdit(settings, 0, kObeliskVolume);

    settings.trees.density /= 2;
    expectAfterEdit(settings, 0, kObeliskVolume);

    settings.height.amplitude += 8;
    const int rise = voxelAbove(Ripples::heightAt(settings, base.column()), 0) - static_cast<int>(base.y);
    ASSERT_GT(rise, 0);
    expectAfterEdit(settings, rise, kObeliskVolume);

    expectAfterEdit(withoutTheFirst(settings), rise, 0);
    expectAfterEdit(settings, rise, kObeliskVolume);
}

}  // namespace
}  // namespace yonder
