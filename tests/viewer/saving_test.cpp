// No way of saving or leaving a world loses work, ours or another program's.

#include <fstream>

#include "support/drawing.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/io/sketch_text.hpp"

namespace yonder {
namespace {

struct Saving : Rendering {
    void saveElsewhere(const std::string& text) const { std::ofstream(file) << text; }
    bool save() { return explorer.files.save(file); }

    static std::string startedIn(const Folder& where) {
        setenv("XDG_STATE_HOME", (where / "state").c_str(), 1);
        std::ofstream(where / "w.toml") << "seed = 5";
        return where / "w.toml";
    }

    Folder folder;
    std::string file = startedIn(folder);
    Explorer explorer{{{}, file, sceneAt({{0, 900, 0}}), 1}};
};

TEST_F(Saving, NeverReplacesAFileThatHasAMistake) {
    explorer.settings().sea.level = 3;
    for (const bool hasLooked : {false, true}) {
        const std::string typo = hasLooked ? "sede = 99" : "sed = 9";
        saveElsewhere(typo);
        for (int look = 0; hasLooked && look < 2; ++look) explorer.watcher.look();
        for (int press = 0; press < 2; ++press) EXPECT_FALSE(save());
        for (int look = 0; look < 2; ++look) explorer.watcher.look();
        EXPECT_THAT(explorer.notice.text, testing::AllOf(HasSubstr("Not saved"), HasSubstr("w.toml:1")));
        EXPECT_EQ(readFile(file), typo);
    }
    saveElsewhere("seed = 9");
    EXPECT_TRUE(save());
    EXPECT_EQ(loadWorld(file), parseWorld("seed = 9\nsea.level = 3"));
}

TEST_F(Saving, FirstTakesInWhatWasSavedAMomentAgo) {
    explorer.editor.world.bookmarks.push_back({"mine", {{1, 2, 3}, {1.0 / 3, 0, 0}}});
    ASSERT_TRUE(save());
    WorldFile theirs = loadWorldFile(file);
    theirs.bookmarks.push_back({"theirs", {}});
    theirs.camera.value().hour = 7;
    setParameterOrList(theirs.settings, kStrokesKey, "hills,800,0,0");
    saveElsewhere("# theirs\n" + formatWorldFile(theirs));
    setParameterOrList(explorer.settings(), kStrokesKey, "sea,90,5,5");
    ASSERT_TRUE(save()) << explorer.notice.text;
    const WorldFile both = loadWorldFile(file);
    EXPECT_EQ(formatStrokes(drawingOf(both.settings).strokes), "hills,800,0,0.sea,90,5,5");
    EXPECT_EQ(both.bookmarks.size(), 2U);
    EXPECT_EQ(both.camera.value().hour, 7);
    EXPECT_THAT(readFile(file), testing::StartsWith("# theirs\n"));
}

TEST_F(Saving, AsksAgainBeforeReplacingAValueThatBothHaveChanged) {
    explorer.settings().seed = 7;
    saveElsewhere("seed = 88");
    EXPECT_FALSE(save());
    EXPECT_EQ(loadWorld(file).seed, 88U);
    EXPECT_TRUE(save());
    EXPECT_EQ(loadWorld(file).seed, 7U);
}

TEST_F(Saving, KeepsWhatOptionsChangedWhenTheFileWasOpened) {
    Explorer seeded({{parseWorld("seed = 9")}, file, sceneAt({{0, 900, 0}}), 1, false, WorldSettings()});
    ASSERT_TRUE(seeded.files.save(file));
    EXPECT_EQ(loadWorld(file).seed, 9U);
}

TEST_F(Saving, AfterUndoingAnOpenRemovesThatWorldsCopy) {
    explorer.settings().seed = 7;
    ASSERT_TRUE(explorer.open("alps"));
    ASSERT_TRUE(latestUnsavedWorld());
    explorer.editor.undo(explorer.scene.view.pose);
    ASSERT_TRUE(save());
    explorer.files.keepUnsavedChanges();
    EXPECT_FALSE(latestUnsavedWorld());
}

TEST_F(Saving, ARestoredWorldRemovesTheCopyThatItCameFrom) {
    explorer.settings().seed = 7;
    ASSERT_TRUE(explorer.open("alps"));
    ASSERT_TRUE(explorer.open(latestUnsavedWorld().value()));
    ASSERT_TRUE(explorer.files.save(folder / "restored.toml"));
    EXPECT_FALSE(latestUnsavedWorld());
}

TEST_F(Saving, QuittingNamesAllThatItWouldLose) {
    std::ofstream(folder / "state") << "not a folder";
    EXPECT_THAT(explorer.files.prepareToQuit(), testing::IsEmpty());
    explorer.settings().seed = 7;
    ASSERT_TRUE(explorer.open("alps"));
    explorer.formulas.type("hills", "noise +");
    EXPECT_THAT(explorer.files.prepareToQuit(),
                testing::ElementsAre(HasSubstr("unsaved changes"), HasSubstr("hills.formula")));
    explorer.formulas.revertAll();
    std::filesystem::remove(folder / "state");
    EXPECT_THAT(explorer.files.prepareToQuit(), testing::IsEmpty());
    EXPECT_EQ(loadWorld(latestUnsavedWorld().value()).seed, 7U);
}

}  // namespace
}  // namespace yonder
