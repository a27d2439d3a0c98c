#include "viewer/explorer/sketcher.hpp"

#include "support/drawing.hpp"
#include "yonder/io/png/png.hpp"

namespace yonder {
namespace {

TEST(Sketcher, AStrokeKeepsOnlyItsCorners) {
    WorldSettings settings;
    Notice notice;
    Sketcher sketcher(settings, notice);
    sketcher.press(Brush::Hills, 240, {kFar, 0});
    for (int step = 1; step <= 100; ++step)
        sketcher.dragTo({kFar + std::min(step, 50) * 20, std::max(step - 50, 0) * 20});
    sketcher.release();
    sketcher.dragTo({kFar, 5});
    EXPECT_EQ(sketcher.drawing().strokes,
              (std::vector{Stroke{Brush::Hills, 240, {{kFar, 0}, {kFar + 1000, 0}, {kFar + 1000, 1000}}}}));
}

TEST(Sketcher, AStrokePastTheLimitIsRefusedAndTheRestAreKept) {
    WorldSettings settings;
    setDrawing(settings, {std::nullopt, std::vector(kMaxStrokes, Stroke{Brush::Sea, 50, {{0, 0}}})});
    const WorldSettings before = settings;
    Notice notice;
    Sketcher(settings, notice).press(Brush::Hills, 240, {});
    EXPECT_THAT(notice.text, HasSubstr("at most 2000 strokes"));
    EXPECT_EQ(settings, before);
}

/// Opens a picture, and waits until it has been read.
void draft(Explorer& explorer, const std::string& path) {
    EXPECT_TRUE(explorer.open(path)) << explorer.notice.text;
    while (explorer.pictureDraft.isBusy()) explorer.pictureDraft.update();
}

TEST_F(Rendering, AnOpenedPictureChangesNothingUntilItIsAcceptedAndCanThenBeUndone) {
    const Folder folder;
    Image image(8, 4);
    image.at(4, 2) = {200, 200, 200};
    savePng(folder / "map.png", image);
    Explorer explorer({{loadWorld("homelands")}, "", sceneAt({{kFar, 900, 0}}), 2});
    draft(explorer, folder / "map.png");
    EXPECT_EQ(explorer.settings(), loadWorld("homelands"));
    explorer.pictureDraft.options.kind = PictureKind::Relief;
    EXPECT_FALSE(explorer.acceptPicture(false)) << "the reading is of other options";
    while (explorer.pictureDraft.isBusy()) explorer.pictureDraft.update();
    ASSERT_TRUE(explorer.acceptPicture(false));
    const Area area = explorer.sketcher.drawing().picture.value().area();
    EXPECT_EQ(area.min, (ColumnPos{kFar - 4000, -2000}));
    EXPECT_GT(explorer.world.land().column({kFar + 500, 500}).ground.height, 0);
    EXPECT_LT(explorer.world.land().column({kFar - 2500, 500}).ground.height, 0);

    const WorldSettings first = explorer.settings();
    writeFile(folder / "dem.asc", "ncols 2 nrows 1 xllcorner 7e5 yllcorner 5e6 cellsize 900  5 2000");
    draft(explorer, folder / "dem.asc");
    ASSERT_TRUE(explorer.acceptPicture(true));
    EXPECT_EQ(explorer.sketcher.drawing().picture.value().size, (ColumnPos{1800, 900}));
    explorer.editor.undo(explorer.scene.view.pose);
    EXPECT_EQ(explorer.settings(), first);
    explorer.editor.undo(explorer.scene.view.pose);
    EXPECT_EQ(explorer.settings(), loadWorld("homelands"));
}

TEST(PictureDraft, OnlyTheLastPictureCountsAndADamagedOneClosesIt) {
    const Folder folder;
    writeFile(folder / "bad.asc", "ncols 2 nrows 2 1");
    writeFile(folder / "good.asc", "ncols 1 nrows 1 7");
    PictureDraft draft;
    const auto finish = [&] {
        while (draft.isBusy()) draft.update();
        return 0;
    };
    draft.open(folder / "bad.asc");
    draft.update();
    draft.open(folder / "good.asc");
    finish();
    EXPECT_EQ(draft.reading()->imported.value().kind, PictureKind::Metres);
    draft.open(folder / "bad.asc");
    EXPECT_THAT(refusal(finish), HasSubstr("bad.asc: the grid is cut short"));
    EXPECT_FALSE(draft.isOpen());
}

}  // namespace
}  // namespace yonder
