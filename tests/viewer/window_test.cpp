// The real program in a real window, under a window manager, driven by xdotool.

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <thread>

#include "support/expectations.hpp"
#include "support/process.hpp"
#include "yonder/io/world.hpp"

namespace yonder {
namespace {

using Status = nlohmann::json;

struct RealWindow : testing::Test {
    RealWindow() {
        EXPECT_TRUE(eventually([] { return shell("wmctrl -m").code == 0; }));
    }

    void start(const std::string& arguments = "--at 0,400,0") {
        std::filesystem::remove(home / "status");
        viewer.emplace(
            fmt::format(
                "HOME={0} XDG_STATE_HOME= YONDER_TEST_STATUS={0}/status exec yonder --size 560x420 --detail 32 {1}",
                home.path().string(), arguments),
            folder.path());
        ASSERT_TRUE(reaches("idle", true));
        window = std::stoi(shell("xdotool search --sync --onlyvisible --class Yonder").out);
        xdotool(fmt::format("windowactivate --sync {}", window));
    }

    [[nodiscard]] Status status() const {
        const std::string text = readFile(home / "status");
        return text.empty() ? Status::object() : Status::parse(text);
    }

    [[nodiscard]] testing::AssertionResult until(const std::function<bool(Status&)>& condition) const {
        Status last;
        return eventually([&] { return condition(last = status()); }) ? testing::AssertionSuccess()
                                                                      : testing::AssertionFailure() << last.dump();
    }
    [[nodiscard]] testing::AssertionResult reaches(const char* key, const Status& value) const {
        return until([&](Status& now) { return now[key] == value; });
    }
    [[nodiscard]] testing::AssertionResult leaves(const char* key, const Status& value) const {
        return until([&](Status& now) { return now[key] != value; });
    }

    static void xdotool(const std::string& arguments) { EXPECT_EQ(shell("xdotool " + arguments).code, 0) << arguments; }

    /// Sends input, and waits until the viewer has had it and gone to sleep again.
    void act(const std::string& arguments) const {
        const Status frames = status()["frames"];
        xdotool(arguments);
        EXPECT_TRUE(leaves("frames", frames));
        EXPECT_TRUE(fallsAsleep());
    }

    [[nodiscard]] bool fallsAsleep() const {
        return eventually([&] {
            const Status before = status();
            std::this_thread::sleep_for(std::chrono::milliseconds(300));
            return before == status() && before.at("idle") == true;
        });
    }

    void click(int x, int y) const {
        act(fmt::format("mousemove --window {} {} {}", window, x, y));
        act("click 1");
    }

    void teleport(const std::string& place) const {
        xdotool("key t");
        ASSERT_TRUE(reaches("typing", true));
        act(fmt::format("type -- '{}\r'", place));
        ASSERT_EQ(status()["at"], place);
    }

    void hold(const std::string& key) const {
        const Status place = status()["at"];
        xdotool("keydown " + key);
        EXPECT_TRUE(leaves("at", place));
        act("keyup " + key);
    }

    VirtualDisplay display;
    Folder home, folder;
    Process manager{fmt::format("HOME={} exec openbox", home.path().string()), "."};
    std::optional<Process> viewer;
    int window = 0;
};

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

TEST_F(RealWindow, TheRoundTripIsIdenticalUntilTheRngIsSequential) {
    start("--at 1e18,~80,-1e18");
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
    start("--at 0,4000,0 --look 0,-60");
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
    xdotool("key F11");
    EXPECT_TRUE(reaches("width", 1400));
    ASSERT_TRUE(fallsAsleep());
    xdotool("key F11");
    EXPECT_TRUE(reaches("width", 700));
    ASSERT_TRUE(fallsAsleep());

    xdotool("keydown w");
    ASSERT_TRUE(leaves("at", "0,400,0"));
    xdotool(fmt::format("windowminimize --sync {} keyup w", window));
    act(fmt::format("windowactivate --sync {}", window));
    EXPECT_TRUE(fallsAsleep()) << "it would fly on if it had missed the release";
}

TEST_F(RealWindow, AzertyAtDoubleScaleFliesByThePlaceOfTheKeys) {
    ASSERT_EQ(shell("setxkbmap fr && xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: 192'").code, 0);
    start("--at 0,400,0 --look 0,0");
    EXPECT_EQ(status()["font_size"], 32);
    EXPECT_EQ(status()["width"], 1120);
    hold("25");  // The key that QWERTY calls W.
    EXPECT_THAT(status()["at"].get<std::string>(), testing::StartsWith("0,400,-"));
}

TEST_F(RealWindow, AWindowThatScalingWouldPushOffTheScreenShrinksToFit) {
    ASSERT_EQ(shell("xprop -root -f RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: 144'").code, 0);
    start("--at 0,400,0 --size 1280x720");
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

}  // namespace
}  // namespace yonder
