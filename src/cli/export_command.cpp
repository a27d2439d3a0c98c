#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/terrain/terrain.hpp"

namespace yonder {

ExitCode exportCommand(const Options& options) {
    const Terrain terrain(worldOf(options).settings);
    const ExportRequest request = exportOf(options, terrain.land());
    warn(describeDoubts(terrain.land(), request));
    std::string warning;
    runWatched("exporting", [&](Progress& progress) {
        warning = runExport({terrain, request, threadsOf(options), progress});
    });
    warn(warning);
    if (options.has("json")) printJson({{"file", options.get("output")}});
    return ExitCode::Done;
}

}  // namespace yonder
