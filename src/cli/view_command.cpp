#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "viewer/app/app.hpp"
#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "viewer/platform/window.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

void openViewer(const Options& given) {
    Options options = given;
    if (options.has("restore")) {
        const auto latest = latestUnsavedWorld();
        if (options.has("WORLD")) throw InputError("--restore chooses the world itself; leave out one of the two");
        if (!latest) throw InputError("there is nothing to restore in " + textOfPath(stateFolder()));
        options.values["WORLD"] = textOfPath(*latest);
    }
    // All input is checked before a window opens.
    const EditedWorld world = worldOf(options);
    const Landscape land(world.settings);
    Scene scene = sceneOf(options, world, land, Quality::High);

    Window window(scene.view.width, scene.view.height, true);
    if (window.isSoftware()) {
        // Software starts at low quality. Passing the pose in as a saved camera avoids a second search for the opening
        // view.
        scene = sceneOf(options, {{world.settings, {}, SavedCamera{scene.view.pose, scene.hour}}, world.settings}, land,
                        Quality::Low);
    }
    std::atomic<bool> interrupted = false;
    const InterruptGuard guard(interrupted);
    runViewer(window,
              {world, options.get("WORLD"), scene,
               options.has("threads") ? threadsOf(options) : workersBesideAFrame(hardwareThreads()),
               !options.has("quality") && !options.has("detail"), world.unedited},
              interrupted);
}

}  // namespace

ExitCode viewCommand(const Options& options) {
    desktop::prepare();
    try {
        openViewer(options);
    } catch (const std::exception& error) {
        desktop::showFailure(error.what());
        throw;
    }
    return ExitCode::Done;
}

}  // namespace yonder
