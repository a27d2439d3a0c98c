#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "yonder/base/text.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

ExitCode findCommand(const Options& options) {
    // If the two are swapped, it is WHAT that the error should name.
    const std::vector<std::string_view> names = searchableNames();
    if (std::find(names.begin(), names.end(), options.get("WORLD", "")) != names.end())
        parseSearchTarget(options.get("WHAT"));

    const auto count = static_cast<std::size_t>(parseInteger("--count", options.get("count", "1"), 1, 1000));
    const Terrain terrain(worldOf(options).settings);
    const Landscape& land = terrain.land();
    const SearchTarget what = parseSearchTarget(options.get("WHAT"), &terrain);
    Pose from;
    parsePlace(options.get("at", "0,0,0"), land, from);
    const std::vector<BlockPos> places = findPlaces(terrain, what, from.block.column(), count);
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
