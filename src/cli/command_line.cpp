// The grammar of the command line, and its help.

#include "cli/command_line.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/picture_kind.hpp"
#include "yonder/noise/tile_map.hpp"
#include "yonder/terrain/parameters/parameters.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {
namespace {

/// Declares the options of one command to CLI11. The values that the user gives are stored in `options`.
struct CommandBuilder {
    CLI::App& app;
    Options& options;

    /// Adds an option whose value the help shows as `form`. With an empty `form`, it is a positional argument.
    CLI::Option* value(const std::string& name, const std::string& form, const std::string& help) const {
        const bool positional = form.empty();
        const std::string spelling = positional ? name : name == "output" ? "-o,--output" : "--" + name;
        const auto store = [&values = options.values, name](const std::string& text) { values[name] = text; };
        CLI::Option* option = app.add_option_function<std::string>(spelling, store, help)->type_name(form);
        return positional ? option : option->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    }

    void flag(const std::string& name, const std::string& help) const {
        app.add_flag_callback(
            "--" + name, [&values = options.values, name] { values[name]; }, help);
    }

    [[nodiscard]] CommandBuilder group(const std::string& name, const std::string& help) const {
        return {*app.add_subcommand(name, help)->require_subcommand(1), options};
    }

    [[nodiscard]] CommandBuilder command(const std::string& name, const std::string& help,
                                         decltype(Options::command) run) const {
        const CommandBuilder child{*app.add_subcommand(name, help), options};
        child.app.preparse_callback([&chosen = options.command, run](std::size_t) { chosen = run; });
        child.takesThreadsAndSimd();
        return child;
    }

    void takesThreadsAndSimd() const {
        value("threads", "N", "Worker threads; never changes a result")->group("Machine");
        value("simd", "NAME", "auto, scalar or an instruction set; never changes a result")->group("Machine");
    }

    void takesSeed() const { value("seed", "S", "Any 64-bit integer, or a word"); }

    void takesWorld() const {
        value("WORLD", "",
              fmt::format("A world file, a screenshot, a link, or a preset: {} [{}]", fmt::join(presetNames(), ", "),
                          kOpeningPreset));
        takesSeed();
        value("octaves", "N", "Octaves of the main height layer, 1 to 16");
        app.add_option_function<std::vector<std::string>>(
               "--set",
               [&all = options.assignments](const std::vector<std::string>& more) {
                   all.insert(all.end(), more.begin(), more.end());
               },
               "Any parameter that `yonder world` lists; repeatable")
            ->type_name("KEY=VALUE")
            ->allow_extra_args(false);
    }

    void takesPlace() const { value("at", "X,Y,Z", "A place, in blocks; Y may be ~N, N above the ground or water"); }

    void takesView() const {
        takesPlace();
        value("look", "YAW,PITCH", "Degrees clockwise from north (-Z), and above the horizon");
        value("size", "WxH", "In pixels [1280x720]");
        value("distance", "BLOCKS", "How far to see, 128 to 262144 [32768]");
        value("detail", "PIXELS", "How large a coarse voxel may look, 1 to 64 [4 at high quality]");
        value("time", "HOUR", "The time of day, 0 to 24");
        value("quality", "LEVEL",
              fmt::format("{} [high; the viewer chooses for itself]", fmt::join(kQualityNames, ", ")));
        value("overlay", "NAME", fmt::format("{}", fmt::join(kOverlayNames, ", ")));
    }

    void takesOutput() const { value("output", "FILE", "Where to write; - is standard output")->required(); }
    void takesJson() const { flag("json", "Print one JSON object"); }
};

void describeSketch(const CommandBuilder& program) {
    const CommandBuilder sketch = program.command(
        "sketch", "Use a picture as the sketch of WORLD, or else of the output file if there is one", sketchCommand);
    sketch
        .value("PICTURE", "",
               "A map, a drawing, grey heights or real elevations: PNG, JPEG, TIFF, EXR, .hgt, .asc or .r16")
        ->required();
    sketch.takesWorld();
    sketch.value("as", "KIND", fmt::format("What it is: {} [worked out]", fmt::join(kPictureKindNames, ", ")));
    sketch.value("min", "X,Z", "Its north-west corner, in blocks [centred on 0,0; one of our exports knows its own]");
    sketch.value("size", "X[,Z]",
                 "How many blocks it covers; with X alone it keeps its proportions [as the file says]");
    sketch.value("sea", "LEVEL",
                 "The lightest grey that is sea, 0 to 1; for real elevations, the sea's level in metres [0]");
    sketch.value("sea-at", "X,Y", "A pixel that is sea, counted from the top left; more pairs may follow. Or none");
    sketch.flag("invert", "Swap land and sea, or low and high");
    sketch.value("heights", "LOW,HIGH",
                 "Make exactly these heights of black and white, in a world that is not drained");
    sketch.takesOutput();
}

void describeWorldCommands(const CommandBuilder& program) {
    const CommandBuilder render = program.command("render", "Draw one fully loaded view to a PNG", renderCommand);
    render.takesWorld();
    render.takesView();
    render.takesOutput();
    render.takesJson();

    const CommandBuilder verify =
        program.command("verify", "Check that order, threads and SIMD never change a block", verifyCommand);
    verify.takesWorld();
    verify.takesPlace();
    verify.value("radius", "CHUNKS", "How far around the place to check, 0 to 4 [1]");
    verify.flag("control", "Check the sequential-RNG generator, which is broken on purpose");
    verify.takesJson();

    const CommandBuilder world = program.command("world", "Print or save the complete world file", worldCommand);
    world.takesWorld();
    world.value("output", "FILE", "Save it here");
    world.takesJson();

    describeSketch(program);

    const CommandBuilder find = program.command("find", "Find the nearest landmark or biome", findCommand);
    find.value("WHAT", "", fmt::format("{}", fmt::join(searchableNames(), ", ")))->required();
    find.takesWorld();
    find.takesPlace();
    find.value("count", "N", "How many separate places, the nearest first, 1 to 1000 [1]");
    find.takesJson();
}

void describeExports(const CommandBuilder& exports) {
    for (std::size_t index = 0; index < kExportFormats.size(); ++index) {
        const ExportFormat& format = kExportFormats[index];
        const auto kind = static_cast<ExportKind>(index);
        const CommandBuilder one = exports.command(std::string(format.name), std::string(format.help), exportCommand);
        one.app.callback([&chosen = one.options.exportKind, kind] { chosen = kind; });
        one.takesWorld();
        one.value("min", format.flat ? "X,Z" : "X,Y,Z",
                  format.flat ? "The north-west corner, in blocks"
                              : "The lowest corner, in blocks; Y may be ~N, N above the ground or water")
            ->required();
        one.value("size", format.flat ? "X,Z" : "X,Y,Z",
                  fmt::format("In {}, up to {} a side", hasPixels(kind) ? "pixels" : "blocks", format.longestSide))
            ->required();
        if (kind == ExportKind::Features)
            one.value("kinds", "A,B", fmt::format("Some of {} [all]", fmt::join(kFeatureNames, ", ")));
        if (hasPixels(kind)) one.value("step", "N", "Blocks from one pixel to the next [1]");
        if (kind == ExportKind::Gltf) one.value("level", "L", "Use voxels 2^L blocks wide, for large areas [0]");
        if (kind == ExportKind::Heightmap) {
            one.value("format", "png|r16|exr", "By default, the file's name decides");
            one.value("layer", "ground|water", "Water is its surface, or the ground where it is dry [ground]");
            one.flag("fit", "Scale to this region's own heights, and not the world's; tiles then no longer join");
        }
        if (kind == ExportKind::Mask)
            one.value("layer", "NAME", fmt::format("One of {}", fmt::join(kMaskNames, ", ")))->required();
        if (format.extension.empty()) {
            one.value("output", "FOLDER", "Where to write; it must not be there yet")->required();
        } else {
            one.takesOutput();
        }
        one.takesJson();
    }
}

void describeNoiseCommands(const CommandBuilder& noise) {
    const CommandBuilder hash = noise.command("hash", "Print a hash's values, one a line", hashCommand);
    const CommandBuilder stream =
        noise.command("stream", "Write a hash's values as raw 32-bit words, for dieharder", streamCommand);
    for (const CommandBuilder& command : {hash, stream}) {
        command.value("hash", "NAME", "world, squirrel3, hash-int, some-noise or rng-seeded [world]");
        command.takesSeed();
        command.value("from", "N", "The first position [0]");
        command.value("count", "M", &command.app == &hash.app ? "How many [12]" : "How many [no end]");
    }
    hash.takesJson();

    const CommandBuilder image = noise.command("image", "Draw 2D noise to a PNG", imageCommand);
    image.takesSeed();
    image.value("min", "X,Z", "The top left corner, in blocks [0,0]");
    image.value("size", "X,Z", "In pixels [512,512]");
    image.value("step", "N", "Blocks from one pixel to the next [1]");
    for (const Parameter& parameter : layerParameters()) {
        image.value(flagOf(parameter), "VALUE", fmt::format("{} ({})", parameter.help, describeRange(parameter)));
    }
    image.takesOutput();

    const CommandBuilder tiles = noise.command("tiles", "Draw the threshold tile map to a PNG", tilesCommand);
    tiles.takesSeed();
    tiles.value("size", "X,Y", "In tiles [100,100]");
    tiles.value("scale", "N", "Pixels to a tile [6]");
    for (const std::string_view name : std::span(kTileNames).subspan(1)) {
        tiles.value(fmt::format("{}-rate", name), "N", "How many cells of noise span the map");
        tiles.value(fmt::format("{}-threshold", name), "T", "It covers the tiles where noise in [0, 1] is above this");
        tiles.value(fmt::format("{}-offset", name), "X,Y", "Slides it, in tiles");
        tiles.value(fmt::format("{}-swap", name), "yes|no", "Swaps its axes");
    }
    tiles.takesOutput();
}

void describeBench(const CommandBuilder& program) {
    const CommandBuilder bench =
        program.command("bench", "Time noise, generation, meshing and streaming on this machine", benchCommand);
    bench.takesWorld();
    bench.flag("frames", "Draw a flight at each quality instead, and measure its frames");
    bench.flag("edits", "Time strokes and sliders in a settled view instead");
    bench.takesJson();
}

std::vector<std::string_view> commandNames(const CLI::App& app) {
    std::vector<std::string_view> names;
    for (const CLI::App* command : app.get_subcommands(nullptr)) names.push_back(command->get_name());
    return names;
}

/// A misspelt command would otherwise be taken for a missing world file.
void refuseMisspeltCommand(const CLI::App& app, const std::string& word) {
    const std::vector<std::string_view> names = commandNames(app);
    if (std::find(names.begin(), names.end(), word) != names.end() || findPreset(word) ||
        word.find_first_of("-./\\") != std::string::npos)
        return;
    const std::string hint = word == "help" ? "; try `yonder --help`" : suggestion(word, names);
    if (std::error_code ignored; !hint.empty() && !std::filesystem::exists(pathFromText(word), ignored)) {
        throw InputError(fmt::format("there is no command '{}'{}", printable(word), hint));
    }
}

const CLI::App& chosenCommand(const CLI::App& app) {
    return app.get_subcommands().empty() ? app : chosenCommand(*app.get_subcommands().front());
}

std::string commandPath(const CLI::App& command) {
    return command.get_parent() == nullptr ? command.get_name()
                                           : commandPath(*command.get_parent()) + ' ' + command.get_name();
}

/// Refuses an option of the viewer that comes before a command which does not take it. It would otherwise be ignored.
void refuseStrayOptions(const CLI::App& app) {
    const CLI::App& command = chosenCommand(app);
    for (const CLI::Option* option : app.get_options()) {
        if (option->count() == 0 || command.get_option_no_throw(option->get_name()) != nullptr) continue;
        throw InputError(fmt::format("`{}` does not take {}", commandPath(command), option->get_name()));
    }
}

}  // namespace

std::string flagOf(const Parameter& parameter) {
    std::string flag(parameter.name());
    std::replace(flag.begin(), flag.end(), '_', '-');
    return flag;
}

Options parseCommandLine(const std::vector<std::string>& arguments) {
    Options options;

    options.command = viewCommand;
    CLI::App app("Yonder explores infinite voxel worlds. With no command, it opens the viewer.", "yonder");
    app.set_version_flag("--version", "yonder " YONDER_VERSION);
    app.footer("Exit codes: 0 done, 1 a check failed or nothing was found, 2 bad input, 3 the environment failed.");
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false);  // Or Windows would take a path such as /a/b for an option.
    const CommandBuilder program{app, options};
    program.takesWorld();
    program.takesView();
    program.flag("restore", "Reopen the latest world that was closed with unsaved changes");
    program.takesThreadsAndSimd();

    describeWorldCommands(program);
    describeExports(
        program.group("export", "Write a region as blocks, a model, a heightmap, a map or a list of features"));
    describeNoiseCommands(program.group("noise", "Hashes and noise on their own"));
    describeBench(program);

    if (!arguments.empty()) refuseMisspeltCommand(app, arguments.front());
    try {
        app.parse(std::vector(arguments.rbegin(), arguments.rend()));
        refuseStrayOptions(app);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        options.command = nullptr;
        options.help = text.str();
    } catch (const CLI::ParseError& error) {
        if (const CLI::App& group = chosenCommand(app); &group != &app && !commandNames(group).empty()) {
            throw InputError(fmt::format("`{}` must be followed by one of {}", commandPath(group),
                                         fmt::join(commandNames(group), ", ")));
        }
        throw InputError(fmt::format("{}; see `{} --help`", error.what(), commandPath(chosenCommand(app))));
    }
    return options;
}

}  // namespace yonder
