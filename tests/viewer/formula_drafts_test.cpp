#include "viewer/explorer/formula_drafts.hpp"

#include <fstream>

#include "support/drawing.hpp"
#include "support/drawn_worlds.hpp"
#include "viewer/explorer/file_watcher.hpp"

namespace yonder {
namespace {

TEST(FormulaDrafts, TheWorldKeepsTheLastGoodTextAndTheDraftFollowsUndo) {
    WorldSettings settings;
    FormulaDrafts desk(settings);
    desk.type("hills", "noise");
    desk.type("hills", "noise *");
    EXPECT_EQ(settings.formulas.hills, "noise");
    EXPECT_EQ(desk.draftOf("hills").text, "noise *");
    EXPECT_THAT(desk.unfinished(), testing::ElementsAre("hills.formula"));
    settings.formulas.hills = "0.5";
    EXPECT_EQ(desk.draftOf("hills").text, "0.5");
    EXPECT_THAT(desk.unfinished(), testing::IsEmpty());
}

TEST(FormulaDrafts, PicturesEachLetWithItsRange) {
    WorldSettings settings;
    settings.formulas.height = "let far = distance(0, 0)\nlet side = if(x < 0, -3, 2)\nside";
    const std::vector<LetPicture> lets = paintLets(settings, "height", {}, LetPicture::kSide, {});
    ASSERT_EQ(lets.size(), 3U);
    EXPECT_EQ(lets[0].name, "far");
    EXPECT_NEAR(lets[0].high, 67.9, 1);
    EXPECT_EQ(std::pair(lets[1].low, lets[1].high), std::pair(-3.0F, 2.0F));
    EXPECT_EQ(std::pair(lets[2].low, lets[2].high), std::pair(-1.0F, 1.0F));
    EXPECT_NE(lets[1].image.at(0, 0), lets[1].image.at(LetPicture::kSide - 1, 0));
}

TEST(FormulaDrafts, PicturesTheIslandWhenTheEyeIsOutAtSea) {
    const char* const island = "plain,2000,5000,7000";
    const ColumnPos middle{5000, 7000}, ashore{5300, 7100}, away{5000, 12'000};
    EXPECT_EQ(placeToShow(drawnOn({}, island, true), away), middle);
    EXPECT_EQ(placeToShow(drawnOn({}, island, true), ashore), ashore);
    EXPECT_EQ(placeToShow(drawnOn({}, island), away), away);
}

struct WatchedFile : testing::Test {
    /// Each text must have its own length, since two saves may fall in one tick of the clock.
    void saveElsewhere(const std::string& text) {
        std::ofstream(file) << text;
        EXPECT_FALSE(watcher.look()) << "it may be half written";
        EXPECT_TRUE(watcher.look());
    }

    Folder folder;
    std::string file = folder / "w.toml";
    WorldEditor editor{{}, file};
    WorldSettings& settings = editor.world.settings;
    FormulaDrafts desk{settings};
    Notice notice;
    FileWatcher watcher{editor, desk, notice, [](const SavedCamera&) {}};
};

TEST_F(WatchedFile, IsReloadedAsOneStepAndKeepsUnsavedWork) {
    settings.seed = 77;
    desk.type("ranges", "noise +");
    saveElsewhere("hills.formula = '0.5'\nranges.formula = '0.1'");
    EXPECT_EQ(settings.formulas.hills, "0.5");
    EXPECT_EQ(settings.seed, 77U);
    EXPECT_EQ(desk.draftOf("ranges").text, "noise +");
    EXPECT_THAT(notice.text, HasSubstr("kept your unsaved ranges.formula"));
    EXPECT_FALSE(watcher.look());
    Pose camera;
    editor.undo(camera);
    EXPECT_EQ(settings.formulas.hills, "");
    EXPECT_EQ(settings.seed, 77U);
}

TEST_F(WatchedFile, AMistakeInItKeepsTheWorldUntilItIsMended) {
    saveElsewhere("hills.formula = '0.5'");
    saveElsewhere("hills.formula = 'nosie'");
    EXPECT_THAT(notice.text, HasSubstr("did you mean 'noise'"));
    EXPECT_EQ(settings.formulas.hills, "0.5");
    saveElsewhere("hills.formula = '-noise'");
    EXPECT_EQ(settings.formulas.hills, "-noise");
    EXPECT_FALSE(notice.isError || editor.hasUnsavedChanges());
}

TEST(FormulaDrafts, TypingASolidFormulaSwitchesThatLayerOn) {
    WorldSettings settings;
    FormulaDrafts desk(settings);
    desk.type("solid", "noise *");
    EXPECT_EQ(settings.solid.amplitude, 0);
    desk.type("solid", "noise");
    EXPECT_GT(settings.solid.amplitude, 0);
    settings.solid.amplitude = 0;
    desk.revertAll();
    EXPECT_EQ(settings.solid.amplitude, 0) << "only typing does";
}

}  // namespace
}  // namespace yonder
