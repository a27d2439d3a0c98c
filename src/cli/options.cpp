#include "cli/options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/output_file.hpp"
#include "yonder/base/output_names.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/png/screenshot.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/stream/chunk_manager.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/travel/outlook.hpp"

namespace yonder {
namespace {

void parseViewSize(const std::string& text, StreamView& view) {
    constexpr int kLongestSide = 16384;
    std::string tidy = lowerCase(text);
    std::replace(tidy.begin(), tidy.end(), ',', 'x');
    const auto parts = splitAs("--size", tidy, "WIDTHxHEIGHT", "1920x1080", 'x');
    view.width = static_cast<int>(parseInteger("the width", parts[0], 1, kLongestSide));
    view.height = static_cast<int>(parseInteger("the height", parts[1], 1, kLongestSide));
}

std::string outputName(const Options& options) {
    std::string name = options.get("output", "-");
    if (name == "-" && options.has("json"))
        throw InputError("--json and `-o -` both need standard output; give -o a file name");
    return name;
}

/// The WORLD argument as it was given, or else the default preset.
std::filesystem::path sourceOf(const Options& options) {
    return pathFromText(options.get("WORLD", kOpeningPreset));
}

using Assignment = std::pair<std::string, std::string>;

/// Each --set, as a key and a value. Setting a formula may also raise its layer's amplitude from zero, so formulas come
/// first, and an amplitude that the user gives then wins.
std::vector<Assignment> assignmentsOf(const Options& options) {
    std::vector<Assignment> all;
    for (const std::string_view text : options.assignments) {
        const std::size_t equals = text.find('=');
        if (equals == std::string_view::npos) {
            throw InputError(
                fmt::format("--set is '{}'; it must be KEY=VALUE, such as height.octaves=6", printable(text)));
        }
        const Assignment next{lowerCase(trim(text.substr(0, equals))), text.substr(equals + 1)};
        // Strokes are a list, so a second --set of strokes is appended to the first.
        const auto earlier =
            std::find_if(all.begin(), all.end(), [](const Assignment& one) { return one.first == kStrokesKey; });
        if (next.first != kStrokesKey || earlier == all.end()) {
            all.push_back(next);
        } else if (!trim(next.second).empty()) {
            earlier->second += (trim(earlier->second).empty() ? "" : ".") + next.second;
        }
    }
    std::stable_partition(all.begin(), all.end(),
                          [](const Assignment& one) { return one.first.ends_with(".formula"); });
    return all;
}

/// The camera's pose. Its place is from --at, or else the world's saved camera, or else the opening view. A saved
/// camera is raised if the options have changed the land so that it blocks the view. --look then sets the direction.
Pose poseOf(const Options& options, const EditedWorld& world, const Landscape& land) {
    Pose pose = world.camera ? world.camera->pose : Pose{.block = {}, .pitch = -10};
    if (options.has("at")) {
        parsePlace(options.get("at"), land, pose);
    } else if (!world.camera) {
        pose = openingView(land);
    } else if (world.settings != world.unedited) {
        pose = afterEdit(Landscape(world.unedited), land, pose);
    }
    if (options.has("look")) parseLook(options.get("look"), pose);
    return pose;
}

}  // namespace

EditedWorld worldOf(const Options& options) {
    EditedWorld world{openWorld(sourceOf(options)), {}};
    world.unedited = world.settings;
    if (options.has("seed")) world.setSeed(options.get("seed"));
    if (options.has("octaves")) setParameter(world.settings, "height.octaves", options.get("octaves"));
    for (const auto& [key, value] : assignmentsOf(options))
        isSeedKey(key) ? world.setSeed(value) : setParameterOrList(world.settings, key, value);

    for (const std::string& idle : describeIdleFormulas(world.settings)) warn("warning: " + idle);
    return world;
}

void setParametersAgain(const Options& options, WorldSettings& settings) {
    for (const auto& [key, value] : assignmentsOf(options)) setParameterOrList(settings, key, value);
}

int threadsOf(const Options& options) {
    return options.has("threads") ? static_cast<int>(parseInteger("--threads", options.get("threads"), 1, 256))
                                  : hardwareThreads();
}

Scene sceneOf(const Options& options, const EditedWorld& world, const Landscape& land, Quality quality) {
    const auto number = [&](const std::string& name, double otherwise, double low, double high) {
        return options.has(name) ? parseNumber("--" + name, options.get(name), low, high) : otherwise;
    };
    Scene scene;
    scene.quality = options.has("quality")
                        ? static_cast<Quality>(parseChoice("--quality", options.get("quality"), kQualityNames))
                        : quality;
    scene.overlay = static_cast<Overlay>(parseChoice("--overlay", options.get("overlay", "none"), kOverlayNames));
    scene.hour = number("time", world.camera ? world.camera->hour : kDefaultHour, 0, 24);
    parseViewSize(options.get("size", "1280x720"), scene.view);
    scene.view.distance = number("distance", scene.view.distance, kMinDistance, kMaxDistance);
    scene.view.detail = number("detail", profileOf(scene.quality).detail, kMinDetail, kMaxDetail);
    scene.view.pose = poseOf(options, world, land);
    return scene;
}

ExportRequest exportOf(const Options& options, const Terrain& terrain) {
    ExportRequest request =
        parseExport({options.exportKind, options.get("min"), options.get("size"), options.get("step", "1"),
                     options.get("level", "0"), outputName(options), options.get("format"),
                     options.get("layer", "ground"), options.has("fit"), options.get("kinds")},
                    terrain);
    requireApart(fileOfWorld(sourceOf(options)), request);
    return request;
}

std::filesystem::path outputOf(const Options& options, std::string_view extension) {
    std::filesystem::path path = pathFromText(outputName(options));
    requireFittingName(path, extension);
    // Only a world file may be saved over itself, since that loses nothing.
    const bool savesInPlace = extension == ".toml" && path != "-" && !isScreenshot(sourceOf(options));
    if (!savesInPlace) requireApart(fileOfWorld(sourceOf(options)), path);
    return path;
}

}  // namespace yonder
