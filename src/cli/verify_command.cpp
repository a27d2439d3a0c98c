#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/base/text.hpp"
#include "yonder/verify/order_check.hpp"
#include "yonder/verify/sequential_terrain.hpp"

namespace yonder {

ExitCode verifyCommand(const Options& options) {
    const WorldSettings settings = worldOf(options).settings;
    Pose place;
    parsePlace(options.get("at", "0,~0,0"), Landscape(settings), place);
    const auto radius = static_cast<int>(parseInteger("--radius", options.get("radius", "1"), 0, 4));
    const TerrainFactory factory = [&] {
        return makeTerrain(settings, options.has("control") ? Randomness::Sequential : Randomness::Pure);
    };

    OrderReport report;
    runWatched("verifying", [&](Progress& progress) {
        report = checkOrder(factory, regionAround(place.block, radius), threadsOf(options), progress);
    });
    if (report.difference) fmt::print(stderr, "yonder: order changes the world: {}\n", report.difference->describe());
    if (options.has("json")) {
        Json result{{"ok", report.ok()},
                    {"chunks", report.chunks},
                    {"fingerprint", fmt::format("{:016x}", report.fingerprint)},
                    {"passes", report.passes}};
        if (report.difference) result["difference"] = report.difference->describe();
        printJson(result);
    } else if (report.ok()) {
        printText(report.summary() + '\n');
    }
    return report.ok() ? ExitCode::Done : ExitCode::CheckFailed;
}

}  // namespace yonder
