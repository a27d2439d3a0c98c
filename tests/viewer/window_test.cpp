#include <csignal>
#include <fstream>
#include "support/drained_worlds.hpp"
#include "support/real_window.hpp"
#include "yonder/io/world.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/search.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

TEST_F(RealWindow, FlyingAwayAndBackRevisitsWithNoMismatch) {
    start();
    EXPECT_EQ(status()["revisits"], 0);
    xdotool("keydown shift keydown w");
    ASSERT_TRUE(until([](Status& now) {
        return std::stod(now["at"].get<std::string>().substr(now["at"].get<std::string>().rfind(',') + 1)) < -1500;
    }));
    act("keyup w keyup shift");
    teleport("0,400,0");
    EXPECT_GT(status()["revisits"], 0);
    EXPECT_EQ(status()["mismatches"], 0);
}

TEST_F(RealWindow, OneKeyLandsAndTakesOffAndAnEditKeepsTheWalkerOnTheGround) {
    start("default --at 1e18,~300,-1e18");
    const auto heightOverGround = [&] {
        WorldSettings settings;
        settings.seed = status()["seed"];
        const Landscape land(settings);
        Pose pose;
        parsePlace(status()["at"].get<std::string>(), land, pose);
        return pose.altitude() - surfaceAt(land, pose.block.column()).standing();
    };
    act("key k");
    EXPECT_NEAR(heightOverGround(), 1.6, 1.5);
    act("key r");
    EXPECT_NEAR(heightOverGround(), 1.6, 1.5);
    act("key k");
    hold("space");
    EXPECT_EQ(status()["walking"], false);
    EXPECT_GT(heightOverGround(), 3.2);
}

TEST_F(RealWindow, AClickInTheSeedBrowserOpensThatSeed) {
    start("default --at 0,400,0 --size 1100x400");
    act("key j");
    click(620, 200);
    EXPECT_EQ(status()["seed"], 2);
    EXPECT_EQ(status()["at"], formatPlace(openingView(Landscape(presetWithSeed("default", 2)))));
}

TEST_F(RealWindow, TheRoundTripIsIdenticalUntilTheRngIsSequential) {
    start("default --at 1e18,~80,-1e18");
    xdotool("key F5");
    ASSERT_TRUE(leaves("trip", nullptr));
    EXPECT_GT(status()["trip"]["revisits"], 20);
    EXPECT_EQ(status()["trip"]["mismatches"], 0);
    EXPECT_EQ(status()["trip"]["pixels"], 0);

    act("key F6");
    xdotool("key F5");
    ASSERT_TRUE(until([](Status& now) { return now["trip"]["mismatches"] > 0; }));
    EXPECT_GT(status()["trip"]["pixels"], 1000);
}

TEST_F(RealWindow, TypingEditsTheWorldIsValidatedAndNeverMovesTheCamera) {
    start("default --at 0,4000,0 --look 0,-60");
    const Status before = status();
    click(200, 55);
    act("type 'was dec\r'");
    EXPECT_EQ(status()["seed"], parseSeed("was dec"));
    EXPECT_EQ(status()["at"], before["at"]);
    EXPECT_NE(status()["quads"], before["quads"]);

    click(320, 84);
    act("type '99\r'");
    EXPECT_EQ(status()["notice"], "height.octaves is 99; it must be 1 to 16");
    EXPECT_EQ(status()["octaves"], before["octaves"]);
}

TEST_F(RealWindow, TheWorldChangesWhileASliderIsHeldAndUndoesInOneStep) {
    start();
    const Status before = status();
    act(fmt::format("mousemove --window {} 160 84", window));
    act("mousedown 1");
    act(fmt::format("mousemove --window {} 100 84", window));
    EXPECT_EQ(status()["octaves"], 1);
    EXPECT_NE(status()["quads"], before["quads"]);
    act("mouseup 1");
    act("key ctrl+z");
    EXPECT_EQ(status()["octaves"], before["octaves"]);
}

TEST_F(RealWindow, ACapturedCursorClicksNoWidgetAndRecapturingDoesNotJerk) {
    start();
    const Status before = status();
    click(480, 55);
    ASSERT_EQ(status()["captured"], true);
    EXPECT_EQ(status()["look"], before["look"]);
    act("mousemove_relative -- -4 0");
    act("mousemove_relative -- -160 0");  // Where Re-roll would be.
    act("click 1");
    EXPECT_EQ(status()["seed"], before["seed"]);
    const Status look = status()["look"];
    EXPECT_NE(look, before["look"]);

    act("key Escape");
    click(420, 300);
    EXPECT_EQ(status()["captured"], true);
    EXPECT_EQ(status()["look"], look);
    act("key Escape");
    click(316, 55);
    EXPECT_NE(status()["seed"], before["seed"]);
}

TEST_F(RealWindow, SurvivesResizingFullScreenAndBeingMinimisedWithAKeyHeld) {
    start();
    for (const int width : {1, 700}) {
        xdotool(fmt::format("windowsize {0} {1} {1}", window, width));
        EXPECT_TRUE(reaches("width", width));
    }
    for (const int width : {1400, 700}) {
        xdotool("key F11");
        ASSERT_TRUE(until([&](Status& now) { return now["width"] == width && now["idle"] == true; }));
    }

    xdotool("keydown w");
    ASSERT_TRUE(leaves("at", "0,400,0"));
    xdotool(fmt::format("windowminimize --sync {}", window));
    ASSERT_TRUE(eventually([&] { return !hasKeyboard(); }));
    xdotool("keyup w");
    activate();
    awaitMark();  // It would fly on, and never be idle, if it had missed the release.
}

TEST_F(RealWindow, AzertyAtDoubleScaleFliesByThePlaceOfTheKeys) {
    ASSERT_EQ(shell("setxkbmap fr && xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: 192'").code, 0);
    start("default --at 0,400,0 --look 0,0");
    EXPECT_EQ(status()["font_size"], 32);
    EXPECT_EQ(status()["width"], 1120);
    hold("25");  // The key that QWERTY calls W.
    EXPECT_THAT(status()["at"].get<std::string>(), testing::StartsWith("0,400,-"));
}

TEST_F(RealWindow, AWindowThatScalingWouldPushOffTheScreenShrinksToFit) {
    ASSERT_EQ(shell("xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: 144'").code, 0);
    start("default --at 0,400,0 --size 1280x720");
    EXPECT_TRUE(reaches("width", 1260));
}

TEST_F(RealWindow, ClosingKeepsUnsavedTweaksOutOfTheWorkingDirectory) {
    start();
    act("key r");
    const Status seed = status()["seed"];
    act("key F2");
    EXPECT_THAT(home.names(), testing::Contains(testing::EndsWith(".png")));
    shell("wmctrl -c Yonder");
    const Outcome outcome = viewer->wait();
    EXPECT_EQ(outcome.code, 0);
    EXPECT_THAT(outcome.err, HasSubstr(".local/state/yonder/unsaved-"));
    EXPECT_THAT(folder.names(), testing::IsEmpty());

    start("--restore");
    EXPECT_EQ(status()["seed"], seed);
}

TEST_F(RealWindow, KillingItLosesNeitherAFormulaNorAStroke) {
    std::ofstream(folder / "w.toml") << "seed = 1";
    const std::string fromTheFile = "w.toml --at 0,9000,0 --look 0,60 --size 1000x560";
    const auto killAndStart = [&](const std::string& arguments) {
        viewer->signal(SIGKILL);
        EXPECT_EQ(viewer->wait().code, 128 + SIGKILL);
        require(testing::AssertionResult(eventually([] { return shell("wmctrl -l").out.empty(); })));
        start(arguments);
    };
    start(fromTheFile);
    act("key u");
    click(700, 120);
    act("type 'noise * 0.5'");
    killAndStart("--restore --size 900x560");
    EXPECT_EQ(status()["formula"], "noise * 0.5");

    click(45, 176);
    click(200, 350);
    ASSERT_EQ(status()["strokes"], 1);
    killAndStart(fromTheFile);
    EXPECT_EQ(status()["formula"], "") << "only Save writes the user's file";
    EXPECT_THAT(status()["notice"].get<std::string>(), HasSubstr("unsaved changes"));

    killAndStart("--restore");
    EXPECT_EQ(status()["formula"], "noise * 0.5");
    EXPECT_EQ(status()["strokes"], 1);
}

TEST_F(RealWindow, SavesAndOpensThroughItsDialog) {
    start("--seed 77 --at 0,900,0");
    act("key ctrl+s");
    act("type 'my world\r'");
    EXPECT_EQ(loadWorld(folder / "my world.toml").seed, 77U);
    act("key r");
    act("key ctrl+o");
    act("type 'my world.toml\r'");
    EXPECT_EQ(status()["seed"], 77);
}

TEST_F(RealWindow, DrawsAnIslandFarOutWhileTheButtonIsHeldAndUndoesByStroke) {
    start("homelands --at 1000000000000000000,9000,0 --look 0,60 --size 900x560");
    click(45, 176);
    click(120, 90);
    const int ofTheSea = status()["quads"];
    act(fmt::format("mousemove --window {} 150 350", window));
    act("mousedown 1");
    act("mousemove_relative 120 10");
    EXPECT_EQ(status()["strokes"], 1);
    EXPECT_GT(status()["quads"], ofTheSea);
    act("mouseup 1");
    click(370, 119);
    click(200, 350);
    EXPECT_EQ(status()["strokes"], 2);
    act("key ctrl+z");
    EXPECT_EQ(status()["strokes"], 1);
    act("key ctrl+z");
    EXPECT_EQ(status()["strokes"], 0);
}

TEST_F(RealWindow, AFormulaChangesTheWorldAsItIsTypedAndWhenItsFileIsSaved) {
    std::ofstream(folder / "w.toml") << "seed = 1";
    start("w.toml --at 0,900,0 --look 0,-60 --size 1000x560");
    const Status before = status();
    act("key u");
    click(700, 120);
    act("type 'noise * 0.5'");
    EXPECT_EQ(status()["formula"], "noise * 0.5");
    EXPECT_NE(status()["quads"], before["quads"]);
    act("type ' +'");
    EXPECT_EQ(status()["unfinished"], 1);
    EXPECT_EQ(status()["formula"], "noise * 0.5 ");
    EXPECT_EQ(status()["at"], before["at"]);

    std::ofstream(folder / "w.toml") << "seed = 22";
    EXPECT_TRUE(reaches("seed", 22));
    act("type ' 0.1'");
    act("key ctrl+s");
    EXPECT_EQ(loadWorld(folder / "w.toml").formulas.height, "noise * 0.5 + 0.1");
}

TEST_F(RealWindow, OnADrawnIslandFormulasOpenBesideItReadyForALayerThatShows) {
    start("crescent --at 0,9000,0 --look 0,60 --size 1000x560");
    click(270, 176);
    act("type 'red_cla'");  // With no click in the field.
    act("key Escape");
    click(200, 160);
    act("type y");
    act("key ctrl+s");
    act("type 'w\r'");
    EXPECT_EQ(loadWorld(folder / "w.toml").formulas.surface, "red_clay");
}

TEST_F(RealWindow, EscapeClosesOnlyTheWindowInFront) {
    start("default --at 0,4000,0 --look 0,60");
    act("key F3");
    act("key F1");
    act("key Escape");
    EXPECT_EQ(status()["help"], false);
    EXPECT_EQ(status()["map"], true);
    act("key Escape");
    EXPECT_EQ(status()["map"], false);
}

TEST_F(RealWindow, QuittingAsksFirstIfNoCopyOfTheChangesCanBeKept) {
    shell("touch .local", home.path());
    start();
    act("key r");
    act("key ctrl+q");
    EXPECT_EQ(status()["asks_to_quit"], true);
    act("key Escape");
    EXPECT_EQ(status()["asks_to_quit"], false);
    shell("wmctrl -c Yonder");
    require(reaches("asks_to_quit", true));
    act(fmt::format("mousemove --window {} 350 56", window));
    xdotool("click 1");
    EXPECT_EQ(viewer->wait().code, 0);
}

TEST_F(RealWindow, APictureIsShownFirstAndAClickOnItsSeaSettlesIt) {
    shell("convert -size 120x80 xc:white -fill '#3060c0' -draw 'ellipse 60,40 20,14 0,360' blob.png", folder.path());
    start();
    const auto open = [&] {
        xdotool("key ctrl+o");
        require(reaches("typing", true));
        act("type 'blob.png\r'");
        require(reaches("draft_doubt", true));
    };
    open();
    act("key Escape");
    EXPECT_EQ(status()["draft"], false);
    EXPECT_EQ(status()["picture"], false);
    open();
    click(60, 130);
    EXPECT_EQ(status()["draft_doubt"], false);
    EXPECT_EQ(status()["picture"], false);
    act("key Return");
    EXPECT_EQ(status()["picture"], true);
    act("key ctrl+z");
    EXPECT_EQ(status()["picture"], false);
}

}  // namespace
}  // namespace yonder
