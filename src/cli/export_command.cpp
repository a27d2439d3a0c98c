#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "yonder/base/system.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

ExitCode exportCommand(const Options& options) {
    const Terrain terrain(worldOf(options).settings);
    const ExportRequest request = exportOf(options, terrain);
    const std::string doubts = exportWarning(terrain.land(), request);
    if (!doubts.empty()) warn("warning: " + doubts);
    std::string warning;
    runWithProgress("exporting", [&](Progress& progress) {
        warning = runExport({terrain, request, threadsOf(options), progress});
    });
    if (!warning.empty()) warn("warning: " + warning);
    warnOfUnbuilt(terrain.land(), formatOf(request.kind).flat
                                      ? areaOf(request.grid)
                                      : Area{request.region.min.column(), request.region.last().column()});
    if (os::isErrorStreamATerminal() && request.path != "-") {
        warn("wrote " + describeFiles(request, options.get("output")));
    }
    warn(openingAdvice(request.kind));
    if (options.has("json")) printJson({{"file", options.get("output")}});
    return ExitCode::Done;
}

}  // namespace yonder
