#include "viewer/explorer/world_editor.hpp"

#include "support/expectations.hpp"
#include "yonder/io/world.hpp"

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

}  // namespace
}  // namespace yonder
