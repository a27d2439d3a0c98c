#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <thread>

#include "viewer/app/app.hpp"
#include "viewer/platform/user_files.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

void keepChanges(Explorer& explorer) {
    if (explorer.files.exporting().isRunning()) warn("the export that was running is cancelled");
    if (const std::filesystem::path left = explorer.files.leaveUnsavedChanges(); !left.empty()) {
        warn(fmt::format("unsaved changes are in {}; `yonder --restore` opens them", textOfPath(left)));
    }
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
        while (glfwWindowShouldClose(glfwGetCurrentContext()) == GLFW_FALSE && !interrupted) {
            glfwPollEvents();
            const double next = glfwGetTime() + window.shortestFrame();
            app.turn() ? std::this_thread::sleep_for(std::chrono::duration<double>(next - glfwGetTime()))
                       : glfwWaitEventsTimeout(kIdleWait);
        }
    } catch (...) {
        keepChanges(app.explorer());
        throw;
    }
    keepChanges(app.explorer());
}

}  // namespace yonder
