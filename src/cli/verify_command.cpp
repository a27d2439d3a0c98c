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
    runWithProgress("verifying", [&](Progress& progress) {
        report = checkOrder(factory, regionAround(place.block, radius), threadsOf(options), progress);
    });
    // The control generator is broken on purpose. If it passes, the check has missed the fault, which is a failure too.
    const bool ok = report.ok() && !options.has("control");
    if (!ok) {
        warn(!report.ok()
                 ? report.summary()
                 : "the control was not caught: it changes only the surface, so choose a place there, as with Y = ~0");
    }
    if (options.has("json")) {
        Json result{{"ok", ok},
                    {"chunks", report.chunks},
                    {"fingerprint", fmt::format("{:016x}", report.fingerprint)},
                    {"passes", report.passes}};
        if (report.difference) result["difference"] = report.difference->describe();
        printJson(result);
    } else if (ok) {
        printText(report.summary() + '\n');
    }
    return ok ? ExitCode::Done : ExitCode::CheckFailed;
}

}  // namespace yonder
