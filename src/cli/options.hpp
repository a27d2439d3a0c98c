#pragma once

#include <map>
#include <string>
#include <vector>

#include "viewer/render/common/scene.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {

enum class ExitCode { Done = 0, CheckFailed = 1, BadInput = 2, Environment = 3 };

/// A command line, still as text. Values are read by the functions that read world files and the panel's fields, so
/// a mistake gets the same message wherever it is made.
struct Options {
    ExitCode (*command)(const Options&) = nullptr;  ///< It is null if only `help` is to be printed.
    std::string help;
    ExportKind exportKind = ExportKind::Blocks;
    std::map<std::string, std::string, std::less<>> values;  ///< Keyed by the option's name, without dashes.
    std::vector<std::string> assignments;                    ///< The KEY=VALUE of each --set, in order.

    [[nodiscard]] bool has(std::string_view name) const { return values.contains(name); }
    [[nodiscard]] std::string get(std::string_view name, std::string_view otherwise = {}) const {
        return has(name) ? values.find(name)->second : std::string(otherwise);
    }
};

// Each of these throws InputError for a bad value.

/// The world that the WORLD argument names, as changed by --seed, --octaves and --set.
struct EditedWorld : WorldFile {
    WorldSettings unedited;  ///< The settings before those changes.
};
EditedWorld worldOf(const Options& options);

/// Applies each --set again, so that it wins over what a command has set since `worldOf`.
void setParametersAgain(const Options& options, WorldSettings& settings);

int threadsOf(const Options& options);

/// The camera, the size of the picture and how it is drawn. `quality` is the default for --quality.
Scene sceneOf(const Options& options, const EditedWorld& world, const Landscape& land, Quality quality);

ExportRequest exportOf(const Options& options, const Terrain& terrain);

/// The path that --output gives. Its name must suit the format of `extension`, and it must not be WORLD's own file,
/// unless a world file is being saved over itself.
std::filesystem::path outputOf(const Options& options, std::string_view extension);

}  // namespace yonder
