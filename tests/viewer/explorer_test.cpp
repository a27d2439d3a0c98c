#include <fstream>
#include <future>

#include <numeric>
#include "support/drawing.hpp"
#include "viewer/app/app.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/outlook.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

TEST_F(Rendering, NoExportOrSaveDestroysTheScreenshotThatIsOpen) {
    const Folder folder;
    saveScreenshot(folder / "shot", Image(4, 3), {}, {{{0, 900, 0}}});
    const std::string shot = readFile(folder / "shot");
    Explorer explorer({{}, folder / "shot", sceneAt({{0, 900, 0}}), 2});
    EXPECT_FALSE(explorer.files.save(folder / "./shot"));
    EXPECT_TRUE(explorer.files.save(folder / "world"));
    const std::string world = readFile(folder / "world");
    for (const char* name : {"shot", "world"}) {
        explorer.notice = {};
        explorer.files.startExport(
            parseExport({ExportKind::Map, "0,0", "8,8", "1", "0", folder / name, ""}, *explorer.world.terrain()));
        settle(explorer);
        EXPECT_THAT(explorer.notice.text, HasSubstr("the file that this world came from"));
    }
    EXPECT_EQ(readFile(folder / "shot"), shot);
    EXPECT_EQ(readFile(folder / "world"), world);
}

TEST_F(Rendering, TheCameraRisesWithAnEditAndComesBackDownWithoutIt) {
    const Pose chosen = openingView(Landscape(loadWorld("classic")));
    Explorer explorer({{loadWorld("classic")}, "", sceneAt(chosen), 2});
    const auto altitudeAt = [&](float seaLevel) {
        explorer.settings().sea.level = seaLevel;
        explorer.advance({}, 0);
        return explorer.scene.view.pose.altitude();
    };
    const double risen = altitudeAt(-300);
    EXPECT_GT(risen, chosen.altitude() + 100);
    EXPECT_GT(altitudeAt(-700), risen + 300);
    EXPECT_EQ(altitudeAt(-300), risen);
    EXPECT_EQ(altitudeAt(-50), chosen.altitude());
}

TEST(MainLoop, ReportsAGlErrorAndGoesOnExceptInTests) {
    const VirtualDisplay display;
    Window window(64, 64, false);
    const Folder folder;
    setenv("XDG_STATE_HOME", folder.path().c_str(), 1);
    setenv("YONDER_TEST_STATUS", (folder / "status").c_str(), 1);
    const ExplorerStart start{{}, "", Rendering::sceneAt({{0, 900, 0}}), 2};
    std::atomic<bool> stop = false;
    glEnable(GL_TRIANGLES);
    EXPECT_THROW(runViewer(window, start, stop), EnvironmentError);

    unsetenv("YONDER_FATAL_GL_ERRORS");
    std::future<bool> wentOn = std::async(std::launch::async, [&] {
        const bool settled =
            eventually([&] { return readFile(folder / "status").find("\"idle\":true") != std::string::npos; });
        stop = true;
        return settled;
    });
    glEnable(GL_TRIANGLES);
    runViewer(window, start, stop);
    EXPECT_TRUE(wentOn.get());
    EXPECT_THAT(readFile(folder / "status"), HasSubstr("OpenGL reported error 0x500"));
    unsetenv("YONDER_TEST_STATUS");
}

TEST_F(Rendering, AQualityThatTheDriverRefusesGivesWayToALowerOne) {
    // This driver stands in for one that cannot make shadow maps.
    static const auto real = glad_glCheckFramebufferStatus;
    glad_glCheckFramebufferStatus = [](GLenum target) -> GLenum {
        return gl::queryLimit(GL_DRAW_BUFFER0) == GL_NONE ? GL_FRAMEBUFFER_UNSUPPORTED : real(target);
    };
    Explorer explorer({{}, "", sceneAt({{0, 900, 0}}, Quality::High), 2});
    settle(explorer);
    EXPECT_EQ(explorer.scene.quality, Quality::Low);
    EXPECT_THAT(explorer.notice.text, HasSubstr("refused a framebuffer"));
    EXPECT_GT(brightness(explorer.world.renderer().picture().read(), 2), 50);
}

TEST_F(Rendering, SaveKeepsTheUsersComments) {
    const Folder folder;
    std::ofstream(folder / "m.toml") << "# lucky\nseed = 9 # nine\n[camera]\nat = '0,900,0' # high";
    Explorer explorer({{}, "", sceneAt({{0, 900, 0}}), 2});
    ASSERT_TRUE(explorer.open(folder / "m.toml"));
    explorer.settings().seed = 10;
    ASSERT_TRUE(explorer.files.save(explorer.editor.file()));
    EXPECT_THAT(readFile(folder / "m.toml"),
                testing::AllOf(HasSubstr("# lucky\nseed = 10  # nine\n"), HasSubstr("0\"  # high\n")));
}

TEST_F(Rendering, EachViewerKeepsACopyOfItsChangesUntilTheyAreSaved) {
    const Folder folder;
    setenv("XDG_STATE_HOME", folder.path().c_str(), 1);
    const auto copyAfterSeed = [](Explorer& explorer, std::uint64_t seed) {
        explorer.settings().seed = seed;
        explorer.files.keepUnsavedChanges();
        return explorer.files.unsavedCopy();
    };
    const ExplorerStart start{{}, "", sceneAt({{0, 900, 0}}), 2};
    Explorer first(start), second(start);
    const std::filesystem::path ofFirst = copyAfterSeed(first, 11), ofSecond = copyAfterSeed(second, 22);
    EXPECT_EQ(copyAfterSeed(first, 12), ofFirst);
    EXPECT_EQ(loadWorld(ofFirst).seed, 12U);
    EXPECT_EQ(latestUnsavedWorld(ofFirst), ofSecond);

    ASSERT_TRUE(second.open(ofFirst));
    EXPECT_EQ(second.editor.file(), "") << "Save must not write where the first viewer does";
    EXPECT_NE(copyAfterSeed(second, 23), ofSecond);
    EXPECT_EQ(loadWorld(ofSecond).seed, 22U);

    ASSERT_TRUE(first.files.save(folder / "w.toml"));
    first.files.keepUnsavedChanges();
    EXPECT_FALSE(std::filesystem::exists(ofFirst));
}

TEST_F(Rendering, ABadFileKeepsTheWorld) {
    const Folder folder;
    Explorer explorer({{loadWorld("alps")}, "", sceneAt({{0, 900, 0}}), 2});
    std::ofstream(folder / "bad.toml") << "seed = 9\n[height]\noctaves = 40";
    EXPECT_FALSE(explorer.open(folder / "bad.toml"));
    EXPECT_THAT(explorer.notice.text, HasSubstr("bad.toml:3"));
    EXPECT_EQ(explorer.settings(), loadWorld("alps"));
}

TEST_F(Rendering, TheSequentialSwitchIsNeverSavedOrExported) {
    const Folder folder;
    Explorer explorer({{loadWorld("alps")}, "", sceneAt({{0, 900, 0}}), 2});
    explorer.proofs.toggleSequential();
    explorer.advance({}, 0);
    explorer.proofs.verifyHere();
    settle(explorer);
    EXPECT_FALSE(explorer.proofs.verified().value().ok());
    ASSERT_TRUE(explorer.files.save(folder / "good.toml"));
    EXPECT_EQ(loadWorld(folder / "good.toml"), loadWorld("alps"));
    explorer.files.startExport(parseExport({ExportKind::Blocks, "0,0,0", "30,900,30", "1", "0", folder / "a.npy", ""},
                                           *explorer.world.terrain()));
    settle(explorer);
    EXPECT_EQ(shell("yonder export blocks alps --min 0,0,0 --size 30,900,30 -o - | cmp - a.npy", folder.path()).code,
              0);
}

TEST_F(Rendering, ANewSeedThatHasOnlySeaHereMovesTheCameraToLand) {
    const WorldSettings settings = loadWorld("highlands");
    const Pose start = openingView(Landscape(settings));
    Explorer explorer({{settings}, "", sceneAt(start), 2});
    explorer.settings().seed = 846'586'704;
    ASSERT_TRUE(facesOpenSea(Landscape(explorer.settings()), start));
    explorer.advance({}, 0);
    EXPECT_FALSE(facesOpenSea(explorer.world.land(), explorer.scene.view.pose));

    const ColumnPos moved = explorer.scene.view.pose.block.column();
    explorer.settings().sea.level = 1000;
    explorer.advance({}, 0);
    EXPECT_EQ(explorer.scene.view.pose.block.column(), moved) << "a flood is there to be watched";

    explorer.settings() = settings;
    explorer.advance({}, 0);
    EXPECT_EQ(explorer.scene.view.pose, start);
}

TEST_F(Rendering, AComplaintGoesOnceWhatWasTypedIsRight) {
    Explorer explorer({{}, "", sceneAt({{0, 900, 0}}), 2});
    EXPECT_FALSE(explorer.pilot.teleport("100 200"));
    EXPECT_TRUE(explorer.notice.isShowing());
    EXPECT_TRUE(explorer.pilot.teleport("100,900,200"));
    EXPECT_FALSE(explorer.notice.isShowing());
}

TEST_F(Rendering, NextGoesToTheSecondNearestToWhereTheSearchBegan) {
    Explorer explorer({{}, "", sceneAt({{0, 900, 0}}), 2});
    explorer.scene.view.distance = kMinDistance;
    explorer.pilot.goToNearest({Landmark::Village});
    for (const BlockPos village : findPlaces(explorer.world.land(), {Landmark::Village}, {}, 3)) {
        settle(explorer);
        const BlockPos eye = explorer.scene.view.pose.block;
        EXPECT_LT(std::hypot(eye.x - village.x, eye.z - village.z), 200);
        explorer.pilot.goToNext();
    }
}

TEST_F(Rendering, GoThereArrivesLookingAtThePlace) {
    Explorer explorer({{loadWorld("homelands")}, "", sceneAt({{0, 900, 0}}), 2});
    explorer.scene.view.distance = kMinDistance;
    const Landscape& land = explorer.world.land();
    const auto expectLookingAt = [&](ColumnPos place, std::string_view what) {
        const Pose& pose = explorer.scene.view.pose;
        const Vector3 to = pose.to({place.x, surfaceAt(land, place).standing(), place.z}), ahead = pose.forward();
        EXPECT_GT(std::inner_product(to.begin(), to.end(), ahead.begin(), 0.0) / std::hypot(to[0], to[1], to[2]), 0.99)
            << what;
    };
    for (const char* name : {"town", "village", "bridge", "peak", "lake", "waterfall", "river", "forest", "snow"}) {
        const ColumnPos from = explorer.scene.view.pose.block.column();
        explorer.pilot.goToNearest(parseSearchTarget(name));
        while (explorer.pilot.isSearching()) explorer.pilot.collect();
        expectLookingAt(findNearest(land, parseSearchTarget(name), from).value().column(), name);
        explorer.pilot.travelTo(from);
        expectLookingAt(from, "a click on the map");
    }
}

}  // namespace
}  // namespace yonder
