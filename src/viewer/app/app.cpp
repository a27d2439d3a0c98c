#include "viewer/app/app.hpp"

#include <fmt/format.h>

#include "viewer/gl/errors.hpp"
#include "viewer/platform/desktop.hpp"
#include "viewer/ui/shortcuts.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {

App::App(Window& window, const ExplorerStart& start)
    : window_(window), explorer_(start), input_(window), interface_(window, input_, explorer_) {
    explorer_.scene.clockRuns = !window.isSoftware();
    if (window.isSoftware() && start.scene.quality == Quality::Low)
        explorer_.notice.say("OpenGL runs in software here, so the quality is low. View has the setting.");
}

bool App::isChanging() const {
    return input_.hasNewEvents() || explorer_.isBusy() || interface_.isAnimating();
}

bool App::drawIfNeeded() {
    // After this long without input, moving clouds are no longer a reason to draw.
    constexpr std::chrono::seconds kIdleTimeout(60);
    // Drawing goes on for this long after a change, since widgets take some frames to react and tooltips wait a moment.
    constexpr std::chrono::milliseconds kLinger(700);
    constexpr std::chrono::milliseconds kFilePollInterval(150);
    const Clock::time_point now = Clock::now();
    if (input_.hasNewEvents()) lastInput_ = now;
    if (isChanging()) lastChange_ = now;
    if (now - lastFilePoll_ > kFilePollInterval && !desktop::platformTraits().inBrowser) {
        lastFilePoll_ = now;
        if (explorer_.watcher.look()) lastChange_ = now;
    }
    const Window::State screen = window_.state();
    const bool watched = screen.focused && now - lastInput_ < kIdleTimeout;
    const bool wanted = now - lastChange_ < kLinger || framesSinceChange_ < kFramesToReact ||
                        (explorer_.scene.clockRuns && watched) || noticeShown_ != explorer_.notice.isShowing();
    if (std::exchange(asleep_, screen.hidden || !wanted)) lastFrame_ = now;
    if (screen.hidden) explorer_.world.pause();
    if (asleep_) return false;

    explorer_.scene.view.width = screen.width;
    explorer_.scene.view.height = screen.height;
    framesSinceChange_ = lastChange_ == now ? 0 : framesSinceChange_ + 1;
    frame(std::chrono::duration<double>(now - std::exchange(lastFrame_, now)).count());
    return true;
}

void App::handleInput() {
    const InputFrame input = input_.gather();
    steering_.add(input.steering);
    if (input.droppedFile) explorer_.open(pathFromText(*input.droppedFile));
    interface_.startFrame();
    input_.routeClick();
    if (input.keystroke) runShortcut(*input.keystroke, {explorer_, interface_.panels(), window_, input_});
    interface_.layOut(input_.isCaptured());
}

void App::frame(double seconds) {
    handleInput();
    noticeShown_ = explorer_.notice.isShowing();

    explorer_.pace(seconds, window_.displayFrame());
    explorer_.advance(std::exchange(steering_, {}), seconds);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    // The picture may not cover the window, since the round-trip check keeps its size if the window grows. Also, if we
    // left Chromium to clear the canvas, it would do so after the copy.
    glClear(GL_COLOR_BUFFER_BIT);
    explorer_.world.renderer().picture().copyToWindow();
    interface_.draw();
    reportGlError();
    window_.present();
    showTitle();
    // Writing waits for the disk, so unsaved changes are written once the mouse button is up, and not in each frame of
    // a drag.
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) explorer_.files.keepUnsavedChanges();
    status_.write(explorer_, input_, panels(), framesSinceChange_ >= kFramesToReact && !isChanging());
}

/// Reports each kind of error only once, since it is likely to come back in every frame. It checks only twice a second,
/// because checking may wait for the GPU, and OpenGL keeps an error until it is checked.
void App::reportGlError() {
    if (lastFrame_ < nextGlCheck_) return;
    nextGlCheck_ = lastFrame_ + std::chrono::milliseconds(500);
    const std::string error = gl::takeError();
    if (error.empty() || !glErrors_.insert(error).second) return;
    warn(error);
    explorer_.notice.complain(error);
}

void App::showTitle() {
    const WorldEditor& editor = explorer_.editor;
    const std::string name = editor.file().empty() ? "" : repairUtf8(textOfPath(editor.file().filename())) + " - ";
    const std::string title = fmt::format("{}{}Yonder", editor.hasUnsavedChanges() ? "* " : "", name);
    if (title_.changed(title)) window_.setTitle(title);
}

}  // namespace yonder
