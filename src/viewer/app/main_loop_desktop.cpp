#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <thread>

#include "viewer/app/app.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

void mentionCopy(const Explorer& explorer) {
    if (const std::filesystem::path copy = explorer.files.unsavedCopy(); isUnsavedWorld(copy)) {
        warn(fmt::format("unsaved changes are in {}; `yonder --restore` opens them", textOfPath(copy)));
    }
}

/// Whether the user has closed the window, and either loses nothing by that or has agreed to.
bool isDone(App& app) {
    GLFWwindow* const window = glfwGetCurrentContext();
    if (app.panels().quit.isAgreed()) return true;
    if (glfwWindowShouldClose(window) == GLFW_FALSE) return false;
    glfwSetWindowShouldClose(window, GLFW_FALSE);
    std::vector<std::string> losses = app.explorer().files.prepareToQuit();
    if (losses.empty()) return true;
    app.panels().quit.ask(std::move(losses));
    app.input().release();
    app.input().onChange();
    if (glfwGetWindowAttrib(window, GLFW_ICONIFIED) == GLFW_TRUE) glfwRestoreWindow(window);
    return false;
}

void mentionUnsavedWorld(Explorer& explorer) {
    const auto latest = latestUnsavedWorld();
    if (!latest || latest == explorer.editor.origin()) return;
    std::error_code ignored;
    const auto age = std::filesystem::file_time_type::clock::now() - std::filesystem::last_write_time(*latest, ignored);
    if (age < std::chrono::hours(72))
        explorer.notice.say("A world was left with unsaved changes. File has a button to restore it.");
}

}  // namespace

void runViewer(Window& window, const ExplorerStart& start, const std::atomic<bool>& interrupted) {
    constexpr double kIdleWait = 0.25;
    App app(window, start);
    mentionUnsavedWorld(app.explorer());

    try {
        while (!interrupted && !isDone(app)) {
            glfwPollEvents();
            const double next = glfwGetTime() + window.shortestFrame();
            app.drawIfNeeded() ? std::this_thread::sleep_for(std::chrono::duration<double>(next - glfwGetTime()))
                               : glfwWaitEventsTimeout(kIdleWait);
        }
    } catch (...) {
        app.explorer().files.quitUnasked();
        mentionCopy(app.explorer());
        throw;
    }
    if (interrupted) app.explorer().files.quitUnasked();
    mentionCopy(app.explorer());
}

}  // namespace yonder
