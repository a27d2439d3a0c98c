#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/commands.hpp"
#include "cli/terminal.hpp"
#include "cli/unbuilt_warning.hpp"
#include "cli/world_saving.hpp"
#include "yonder/base/output_names.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/about_file.hpp"
#include "yonder/io/pictures/import.hpp"
#include "yonder/io/sketch_text.hpp"
#include "yonder/travel/eye.hpp"
#include "yonder/travel/outlook.hpp"

namespace yonder {
namespace {

std::vector<pictures::PixelPos> parseSeaPixels(std::string_view text) {
    const std::vector<std::string_view> numbers = split(text, ',');
    if (numbers.size() % 2 != 0) throw InputError("--sea-at must be X,Y, such as 10,250, or several such pairs");
    const auto number = [&](std::size_t i) {
        return static_cast<int>(parseInteger("a number of --sea-at", numbers[i], 0, UINT16_MAX));
    };
    std::vector<pictures::PixelPos> pixels;
    for (std::size_t i = 0; i < numbers.size(); i += 2) pixels.push_back({number(i), number(i + 1)});
    return pixels;
}

PictureOptions pictureOptionsOf(const Options& options) {
    PictureOptions chosen{.inverts = options.has("invert")};
    if (options.has("as"))
        chosen.kind = static_cast<PictureKind>(parseChoice("--as", options.get("as"), kPictureKindNames));
    if (options.has("heights")) chosen.heights = parsePictureHeights("--heights", options.get("heights"));
    if (options.has("sea")) chosen.sea = parseFloat("--sea", options.get("sea"), -kHighestPicture, kHighestPicture);
    chosen.hasNoSea = lowerCase(options.get("sea-at")) == "none";
    if (options.has("sea-at") && !chosen.hasNoSea) chosen.seaPixels = parseSeaPixels(options.get("sea-at"));
    if (const std::string size = options.get("size"); options.has("size"))
        chosen.width =
            parseInteger("X of --size", std::string_view(size).substr(0, size.find(',')), 1, kLargestPicture);
    if (chosen.heights && (chosen.sea || !chosen.seaPixels.empty()))
        throw InputError("with --heights the sea is at height 0, so --sea and --sea-at have no meaning");
    return chosen;
}

/// Imports the picture, and places it as the options say, or else as the file does.
ImportedPicture pictureOf(const Options& options, const std::filesystem::path& path) {
    const PictureOptions chosen = pictureOptionsOf(options);
    const ColumnPos min = parsePictureMin("--min", options.get("min", "0,0"));
    const bool hasBothSides = options.get("size").find(',') != std::string::npos;
    const ColumnPos size = hasBothSides ? parsePictureSize("--size", options.get("size")) : ColumnPos();
    const PictureFile file = openPicture(path);
    return aboutFile(textOfPath(path), [&] {
        ImportedPicture imported = importPicture(file, chosen);
        PlacedPicture& placed = imported.placed;
        if (chosen.width) placed.size = hasBothSides ? size : sizeInProportion(placed, *chosen.width);
        for (const std::string& note : imported.notes) warn(fmt::format("{}: {}", textOfPath(path), note));
        std::vector<std::string> questions;
        if (imported.doubt) questions.push_back(imported.doubt->cause + "; " + imported.doubt->options);
        if (placed.size.x == 0)
            questions.push_back(fmt::format("say how many blocks wide it is, such as --size {}", imported.likelyWidth));
        if (!questions.empty()) throw InputError(fmt::format("{}", fmt::join(questions, ". Also, ")));
        if (options.has("min") || !imported.isPlaced)
            placed.min = options.has("min") ? min : ColumnPos{-placed.size.x / 2, -placed.size.z / 2};
        return imported;
    });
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
    const ImportedPicture imported = pictureOf(options, path);
    const std::string changes = layPicture(world.settings, imported);
    bool& isDrained = world.settings.drainage.enabled;
    if (imported.placed.heights && !given.has("WORLD")) isDrained = false;
    if (!changes.empty()) setParametersAgain(options, world.settings);
    if (imported.placed.heights && isDrained) {
        const std::string_view why = "drained land gets its heights from its rivers; add --set drainage.enabled=false";
        if (options.has("heights")) throw InputError(fmt::format("--heights cannot be kept, because {}", why));
        warn(fmt::format("the picture is a sketch and not exact heights, because {}", why));
    } else if (!changes.empty()) {
        warn(fmt::format("{}: {}", textOfPath(path), changes));
    }
    keepAboveGround(world);
    saveWorldWithBackup(output, world);
    warnOfUnbuilt(Landscape(world.settings));
    return ExitCode::Done;
}

}  // namespace yonder
