#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "cli/world_saving.hpp"
#include "yonder/base/output_names.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/import.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/travel/eye.hpp"
#include "yonder/travel/outlook.hpp"

namespace yonder {
namespace {

/// Imports the picture, and places it as the options say, or else as the JSON sidecar file of an export does.
PlacedPicture pictureOf(const Options& options, const std::filesystem::path& path) {
    std::optional<PlacedPicture::Heights> heights;
    if (options.has("heights")) heights = parsePictureHeights("--heights", options.get("heights"));
    const ColumnPos min = parsePictureMin("--min", options.get("min", "0,0"));
    const ColumnPos size = parsePictureSize("--size", options.get("size", "1,1"));
    const float sea = parseFloat("--sea", options.get("sea", "0"), 0, 1);
    if (heights && options.has("sea"))
        throw InputError("with --heights the sea is at height 0, so --sea has no meaning");

    ImportedPicture imported = importPicture(path, heights);
    for (const std::string& note : imported.notes) warn(fmt::format("{}: {}", textOfPath(path), note));
    if (!imported.isPlaced && !(options.has("min") && options.has("size")))
        throw InputError("say which blocks the picture covers, such as --min -4000,-4000 --size 8000,8000");

    PlacedPicture& placed = imported.placed;
    if (options.has("min")) placed.min = min;
    if (options.has("size")) placed.size = size;
    if (options.has("sea")) {
        placed.sea = sea;
        placed.heights.reset();
    }
    return placed;
}

/// The camera stays where it is, unless the new land has buried it.
void keepAboveGround(EditedWorld& world) {
    if (!world.camera) return;
    const Landscape before(world.unedited), after(world.settings);
    Pose& pose = world.camera->pose;
    if (eyePlaceAt(after, pose).inRock) pose = afterEdit(before, after, pose);
}

}  // namespace

ExitCode sketchCommand(const Options& given) {
    Options options = given;

    const std::filesystem::path path = pathFromText(options.get("PICTURE")), output = outputOf(options, ".toml");
    requireApart(path, output);
    std::error_code missing;
    if (!given.has("WORLD") && output != "-" && std::filesystem::is_regular_file(output, missing) &&
        !std::filesystem::is_empty(output, missing)) {
        options.values["WORLD"] = textOfPath(std::filesystem::path(".") / output);
    }
    EditedWorld world = worldOf(options);
    const PlacedPicture placed = pictureOf(options, path);
    bool& isDrained = world.settings.drainage.enabled;
    if (placed.heights && !given.has("WORLD")) isDrained = false;
    if (placed.heights && isDrained) {
        const std::string_view why = "drained land gets its heights from its rivers; add --set drainage.enabled=false";
        if (options.has("heights")) throw InputError(fmt::format("--heights cannot be kept, because {}", why));
        warn(fmt::format("the picture is a sketch and not exact heights, because {}", why));
    }
    setDrawing(world.settings, {placed, drawingOf(world.settings).strokes});
    keepAboveGround(world);
    saveWorldWithBackup(output, world);
    warnOfUnbuilt(Landscape(world.settings));
    return ExitCode::Done;
}

}  // namespace yonder
