#include "viewer/app.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <set>
#include <thread>

#include "viewer/gl/errors.hpp"
#include "viewer/platform/input.hpp"
#include "viewer/platform/user_files.hpp"
#include "viewer/shortcuts.hpp"
#include "viewer/status_file.hpp"
#include "viewer/ui/interface.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

constexpr double kIdleWait = 0.25;
constexpr double kUnattended = 60;  // Seconds without input, after which clouds alone no longer keep it drawing.
constexpr double kLinger = 0.7;     // Widgets take some frames to react, and tooltips wait a moment.

class App {
public:
    App(Window& window, Explorer& explorer)
        : window_(window), explorer_(explorer), input_(window.handle()), interface_(window, explorer) {
        input_.claimKeyboard();
    }

    /// Draws a frame if there is anything new to show, and otherwise sleeps until there may be.
    void turn() {
        glfwPollEvents();
        const double now = glfwGetTime();
        if (input_.hasNews()) lastInput_ = now;
        if (input_.hasNews() || explorer_.isBusy() || interface_.isAnimating()) lastChange_ = now;
        StreamView& view = explorer_.scene.view;
        int width = 0, height = 0;
        glfwGetFramebufferSize(window_.handle(), &width, &height);
        const bool hidden =
            width == 0 || height == 0 || glfwGetWindowAttrib(window_.handle(), GLFW_ICONIFIED) == GLFW_TRUE;
        const bool watched =
            glfwGetWindowAttrib(window_.handle(), GLFW_FOCUSED) == GLFW_TRUE && now - lastInput_ < kUnattended;
        const bool wanted = now - lastChange_ < kLinger || framesSinceChange_ < 3 ||
                            (explorer_.scene.clockRuns && watched) || noticeShown_ != explorer_.notice.isShowing();
        if (hidden || !wanted) {
            glfwWaitEventsTimeout(kIdleWait);
            lastFrame_ = glfwGetTime();
            return;
        }
        view.width = width;
        view.height = height;
        framesSinceChange_ = lastChange_ == now ? 0 : framesSinceChange_ + 1;
        const double shortest = window_.shortestFrame();
        frame(std::max(now - std::exchange(lastFrame_, now), shortest));
        std::this_thread::sleep_for(std::chrono::duration<double>(now + shortest - glfwGetTime()));
    }

private:
    void frame(double seconds) {
        const InputFrame input = input_.gather();
        if (input.droppedFile) explorer_.open(pathFromText(*input.droppedFile));
        interface_.startFrame();
        input_.routeClick();
        if (input.keystroke) runShortcut(*input.keystroke, {explorer_, interface_.panels(), window_, input_});
        interface_.layOut(input_.isCaptured());
        noticeShown_ = explorer_.notice.isShowing();

        explorer_.advance(input.steering, seconds);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        if (explorer_.proofs.roundTrip()) glClear(GL_COLOR_BUFFER_BIT);  // A trip keeps its size if the window grows.
        explorer_.world.renderer().picture().copyTo(0);
        interface_.draw();
        reportGlError();
        glfwSwapBuffers(window_.handle());
        showTitle();
        status_.write(explorer_, input_.isCaptured(), input_.hasNews());
    }

    /// Each kind only once, since it is likely to come back in every frame.
    void reportGlError() {
        const std::string error = gl::takeError();
        if (error.empty() || !glErrors_.insert(error).second) return;
        warn(error);
        explorer_.notice.complain(error);
    }

    void showTitle() {
        const WorldEditor& editor = explorer_.editor;
        const std::string name = editor.file().empty() ? "" : repairUtf8(textOfPath(editor.file().filename())) + " - ";
        const std::string title = fmt::format("{}{}Yonder", editor.hasUnsavedChanges() ? "* " : "", name);
        if (title_.changed(title)) glfwSetWindowTitle(window_.handle(), title.c_str());
    }

    Window& window_;
    Explorer& explorer_;
    Input input_;
    Interface interface_;
    StatusFile status_;
    ui::Memo<std::string> title_;
    std::set<std::string> glErrors_;
    double lastFrame_ = glfwGetTime(), lastInput_ = lastFrame_, lastChange_ = lastFrame_;
    int framesSinceChange_ = 0;
    bool noticeShown_ = false;
};

void keepChanges(Explorer& explorer) {
    if (explorer.files.exporting().isRunning()) warn("the export that was running is cancelled");
    if (const auto path = explorer.files.keepUnsavedChanges()) {
        warn(fmt::format("unsaved changes are in {}; `yonder --restore` opens them", textOfPath(*path)));
    }
}

}  // namespace

void runViewer(Window& window, const ExplorerStart& start, const std::atomic<bool>& interrupted) {
    Explorer explorer(start);
    explorer.scene.clockRuns = !window.isSoftware();
    if (window.isSoftware() && start.scene.quality == Quality::Low) {
        explorer.notice.say("OpenGL runs in software here, so the quality is low. View has the setting.");
    }
    if (const auto latest = start.source.empty() ? latestUnsavedWorld() : std::nullopt) {
        std::error_code ignored;
        const auto age =
            std::filesystem::file_time_type::clock::now() - std::filesystem::last_write_time(*latest, ignored);
        if (age < std::chrono::hours(72))
            explorer.notice.say("A world was closed with unsaved changes. File has a button to restore it.");
    }
    try {
        App app(window, explorer);
        while (glfwWindowShouldClose(window.handle()) == GLFW_FALSE && !interrupted) app.turn();
    } catch (...) {
        keepChanges(explorer);
        throw;
    }
    keepChanges(explorer);
}

}  // namespace yonder
