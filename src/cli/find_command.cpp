#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "yonder/base/text.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

ExitCode findCommand(const Options& options) {
    const Sought what = parseSought(options.get("WHAT"));  // Before WORLD, in case the two are swapped.
    const auto count = static_cast<std::size_t>(parseInteger("--count", options.get("count", "1"), 1, 1000));
    const Landscape land(worldOf(options).settings);
    Pose from;
    parsePlace(options.get("at", "0,0,0"), land, from);
    const std::vector<BlockPos> places = findPlaces(land, what, from.block.column(), count);
    if (places.size() < count) warn(describeShortfall(what, from.block.column(), places.size()));
    warnOfUnbuilt(land);
    if (options.has("json")) {
        const auto describe = [](BlockPos place) {
            return Json{{"x", std::to_string(place.x)}, {"y", std::to_string(place.y)}, {"z", std::to_string(place.z)}};
        };
        Json object{{"found", !places.empty()}};
        if (!places.empty()) object.update(describe(places[0]));
        Json& all = object["places"] = Json::array();
        for (const BlockPos place : places) all.push_back(describe(place));
        printJson(object);
    } else {
        for (const BlockPos place : places) printText(formatPlace({place}) + '\n');
    }
    return places.empty() ? ExitCode::CheckFailed : ExitCode::Done;
}

}  // namespace yonder
