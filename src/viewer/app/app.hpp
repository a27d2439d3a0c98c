#pragma once

#include <atomic>
#include <chrono>
#include <set>

#include "viewer/app/status_file.hpp"
#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/input.hpp"
#include "viewer/ui/interface.hpp"

namespace yonder {

/// The viewer in a window. The main loop that drives it is in main_loop_desktop.cpp or main_loop_web.cpp.
class App {
public:
    App(Window& window, const ExplorerStart& start);

    /// Draws a frame, and returns true, if there is anything new to show.
    bool drawIfNeeded();

    /// Acts on the pending input at once, without drawing. A browser grants the mouse, the clipboard and its file
    /// picker only to the handler of a click.
    void handleInput();

    [[nodiscard]] Explorer& explorer() { return explorer_; }
    [[nodiscard]] Input& input() { return input_; }
    [[nodiscard]] Panels& panels() { return interface_.panels(); }

private:
    using Clock = std::chrono::steady_clock;

    static constexpr int kFramesToReact = 3;  ///< How many frames the widgets need to respond to input.

    [[nodiscard]] bool isChanging() const;
    void frame(double seconds);
    void reportGlError();
    void showTitle();

    Window& window_;
    Explorer explorer_;
    Input input_;
    Interface interface_;
    StatusFile status_;
    ui::ChangeDetector<std::string> title_;
    std::set<std::string> glErrors_;
    Clock::time_point lastFrame_ = Clock::now(), lastInput_ = lastFrame_, lastChange_ = lastFrame_, nextGlCheck_{};
    Clock::time_point lastFilePoll_;
    Steering steering_;  ///< The steering that has come in since the last frame.
    int framesSinceChange_ = 0;
    bool asleep_ = false;
    bool noticeShown_ = false;
};

/// Runs the viewer on a desktop, until the window is closed or `interrupted` is set. However it ends, unsaved changes
/// are kept.
void runViewer(Window& window, const ExplorerStart& start, const std::atomic<bool>& interrupted);

}  // namespace yonder
