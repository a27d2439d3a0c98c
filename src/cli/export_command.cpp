#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/terrain/terrain.hpp"

namespace yonder {

ExitCode exportCommand(const Options& options) {
    const Terrain terrain(worldOf(options).settings);
    const ExportRequest request = exportOf(options, terrain.land());
    if (const std::string warning = describeMissedSurface(terrain.land(), request); !warning.empty())
        fmt::print(stderr, "yonder: {}\n", warning);
    runWatched("exporting", [&](Progress& progress) { runExport({terrain, request, threadsOf(options), progress}); });
    if (options.has("json")) printJson({{"file", options.get("output")}});
    return ExitCode::Done;
}

}  // namespace yonder
