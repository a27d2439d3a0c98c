#include "viewer/explorer/world_editor.hpp"

#include "support/expectations.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {
namespace {

TEST(WorldEditor, UndoingAnOpenGoesBackToTheEarlierFile) {
    WorldEditor editor({}, "first.toml");
    Pose camera{{1, 2, 3}};
    editor.open({loadWorld("alps")}, "second.toml", camera);
    camera = {};
    editor.undo(camera);
    EXPECT_EQ(editor.file(), "first.toml");
    EXPECT_EQ(camera.block, (BlockPos{1, 2, 3}));
    EXPECT_FALSE(editor.hasUnsavedChanges());
    editor.redo(camera);
    EXPECT_EQ(editor.file(), "second.toml");
}

TEST(WorldEditor, AGestureIsOneStepToUndo) {
    WorldEditor editor({}, "");
    Pose camera;
    for (const int seed : {2, 3, 4}) editor.world.settings.seed = seed;
    editor.endGesture();
    editor.world.settings.seed = 5;
    editor.undo(camera);
    EXPECT_EQ(editor.world.settings.seed, 4U);
    editor.undo(camera);
    EXPECT_FALSE(editor.hasUnsavedChanges());
    editor.redo(camera);
    EXPECT_EQ(editor.world.settings.seed, 4U);
    editor.world.settings.seed = 6;
    editor.endGesture();
    EXPECT_FALSE(editor.canRedo());
}

void addStroke(WorldFile& world) {
    Drawing drawing = drawingOf(world.settings);
    drawing.strokes.push_back({Brush::Plain, 100, std::vector<ColumnPos>(100)});
    setDrawing(world.settings, drawing);
}

int undoAll(WorldEditor& editor) {
    int steps = 0;
    for (Pose camera; editor.canUndo(); ++steps) editor.undo(camera);
    return steps;
}

TEST(WorldEditor, ForgetsTheOldestDrawingsPastItsBudgetButNeverTheLatestStep) {
    for (const auto& [bytes, steps] : {std::pair(std::size_t{0}, 1), {60'000, 3}, {1 << 20, 20}}) {
        WorldEditor editor({}, "", bytes);
        for (int i = 0; i < 20; ++i) {
            addStroke(editor.world);
            editor.endGesture();
        }
        EXPECT_EQ(undoAll(editor), steps);
    }
}

TEST(WorldEditor, ResumesWithAStepForEachNewStrokeAndNoneBackToTheFile) {
    WorldFile saved;
    addStroke(saved);
    WorldFile edited = saved;
    edited.settings.seed = 44;
    for (int i = 0; i < 3; ++i) addStroke(edited);
    WorldEditor editor(saved, "");
    editor.resume(edited);
    EXPECT_TRUE(editor.world == edited);
    EXPECT_EQ(undoAll(editor), 3);
    EXPECT_EQ(drawingOf(editor.world.settings).strokes.size(), 1U);
    EXPECT_EQ(editor.world.settings.seed, 44U);
}

}  // namespace
}  // namespace yonder
