#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "viewer/platform/offscreen_context.hpp"
#include "viewer/render/still.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {

ExitCode renderCommand(const Options& options) {
    const EditedWorld world = worldOf(options);
    const auto terrain = std::make_shared<const Terrain>(world.settings);
    const Scene scene = sceneOf(options, world, terrain->land(), Quality::High);
    const std::filesystem::path output = outputOf(options, ".png");

    const OffscreenContext context;
    const Still still = renderStill(terrain, scene, threadsOf(options));
    runWithProgress("saving", [&](Progress&) {
        saveScreenshot(output, still.image, world, {scene.view.pose, scene.hour});
    });
    warn(still.glError);
    const BlockPos eye = scene.view.pose.block;
    constexpr int kInSight = 4000;
    warnOfUnbuilt(terrain->land(), Area{eye.column(), eye.column()}.grown(kInSight));
    if (eyePlaceAt(terrain->land(), scene.view.pose).inRock) {
        warn(fmt::format(
            "the camera is inside rock, so the picture is dark; the surface is at Y = {}, so try --at={},~2,{}",
            surfaceAt(terrain->land(), eye.column()).y, eye.x, eye.z));
    }
    if (still.coarsening > 1) {
        warn(fmt::format("to stay within the memory budget, this view has detail {:.1f} and not {}",
                         scene.view.detail * still.coarsening, scene.view.detail));
    }
    if (options.has("json")) {
        printJson({{"chunks", still.load.chunks},
                   {"quads", still.counts.quads},
                   {"frame_quads", still.frameQuads},
                   {"draw_calls", still.counts.calls},
                   {"mesh_bytes", still.load.bytes},
                   {"first_cover_ms", still.timing.firstCoverMs},
                   {"sharp_ms", still.timing.sharpMs},
                   {"settled_ms", still.timing.settledMs},
                   {"detail", scene.view.detail * still.coarsening},
                   {"at", formatPlace(scene.view.pose)},
                   {"look", formatLook(scene.view.pose)},
                   {"renderer", context.rendererName()}});
    }
    return ExitCode::Done;
}

}  // namespace yonder
