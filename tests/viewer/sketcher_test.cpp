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

TEST_F(Rendering, AnOpenedPictureBecomesTheSketchUntilItIsUndone) {
    const Folder folder;
    Image image(8, 4);
    image.at(4, 2) = {200, 200, 200};
    savePng(folder / "map.png", image);
    Explorer explorer({{loadWorld("homelands")}, "", sceneAt({{kFar, 900, 0}}), 2});
    ASSERT_TRUE(explorer.open(folder / "map.png")) << explorer.notice.text;
    const Area area = explorer.sketcher.drawing().picture.value().area();
    EXPECT_EQ(area.min, (ColumnPos{kFar - 4000, -2000}));
    EXPECT_GT(explorer.world.land().column({kFar + 500, 500}).ground.height, 0);
    EXPECT_LT(explorer.world.land().column({kFar - 2500, 500}).ground.height, 0);
    explorer.editor.undo(explorer.scene.view.pose);
    EXPECT_EQ(explorer.settings(), loadWorld("homelands"));
}

}  // namespace
}  // namespace yonder
