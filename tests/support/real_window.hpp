#pragma once

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "support/expectations.hpp"
#include "support/process.hpp"
#include "viewer/explorer/view_command_line.hpp"

namespace yonder {

using Status = nlohmann::json;

/// The real program in a real window, under a window manager, driven by xdotool.
struct RealWindow : testing::Test {
    RealWindow() {
        EXPECT_TRUE(eventually([] { return shell("wmctrl -m").code == 0; }));
    }

    /// Ends the whole test, where an ASSERT would leave only the helper.
    static void require(const testing::AssertionResult& result) {
        if (!result) throw std::runtime_error(result.message());
    }

    void start(const std::string& arguments = "default --at 0,400,0") {
        std::filesystem::remove(home / "status");
        viewer.emplace(
            fmt::format(
                "HOME={0} XDG_STATE_HOME= YONDER_TEST_STATUS={0}/status exec yonder --size 560x420 --detail 32 {1}",
                shellQuoted(home.path().string()), arguments),
            folder.path());
        require(reaches("idle", true));
        window = std::stoi(shell("xdotool search --sync --onlyvisible --name 'Yonder$'").out);
        activate();
    }

    [[nodiscard]] bool hasKeyboard() const {
        return shell("xdotool getwindowfocus").out == fmt::format("{}\n", window);
    }

    /// The window manager calls a window active before keys reach it.
    void activate() const {
        xdotool(fmt::format("windowactivate --sync {}", window));
        require(testing::AssertionResult(eventually([&] { return hasKeyboard(); })) << "it never got the keyboard");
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

    /// Sends input, and waits until the viewer has acted on it and has nothing left to do. The display keeps events in
    /// order, so once the mark after them has come, they all have.
    void act(const std::string& arguments) const {
        xdotool(arguments);
        awaitMark();
    }

    void awaitMark() const {
        const int marks = status()["marks"];
        xdotool("key Pause");
        require(until([&](Status& now) { return now["marks"] > marks && now["idle"] == true; }));
    }

    void click(int x, int y) const {
        act(fmt::format("mousemove --window {} {} {}", window, x, y));
        act("click 1");
    }

    void teleport(const std::string& place) const {
        xdotool("key t");
        require(reaches("typing", true));
        act(fmt::format("type -- '{}\r'", place));
        require(reaches("at", place));
    }

    void hold(const std::string& key) const {
        const Status place = status()["at"];
        xdotool("keydown " + key);
        EXPECT_TRUE(leaves("at", place));
        act("keyup " + key);
    }

    VirtualDisplay display;
    Folder home, folder;
    // With no bindings it grabs no click, which a later key could then overtake.
    Process manager{
        "echo '<openbox_config xmlns=\"http://openbox.org/3.4/rc\"><mouse/><keyboard/></openbox_config>' >.rc; "
        "HOME=$PWD exec openbox --config-file .rc",
        home.path()};
    std::optional<Process> viewer;
    int window = 0;
};

}  // namespace yonder
