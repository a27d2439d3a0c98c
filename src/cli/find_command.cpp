#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "yonder/terrain/land/landscape.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

ExitCode findCommand(const Options& options) {
    const Sought what = parseSought(options.get("WHAT"));  // Before WORLD, in case the two are swapped.
    const Landscape land(worldOf(options).settings);
    Pose from;
    parsePlace(options.get("at", "0,0,0"), land, from);
    const std::optional<BlockPos> place = findNearest(land, what, from.block.column());
    if (!place) {
        warn(describeNoneFound(what, from.block.column()));
        if (options.has("json")) printJson({{"found", false}});
        return ExitCode::CheckFailed;
    }
    if (options.has("json")) {
        printJson({{"found", true},
                   {"x", std::to_string(place->x)},
                   {"y", std::to_string(place->y)},
                   {"z", std::to_string(place->z)}});
    } else {
        printText(formatPlace({*place}) + '\n');
    }
    return ExitCode::Done;
}

}  // namespace yonder
