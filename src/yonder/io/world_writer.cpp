#include <fmt/core.h>

#include "yonder/io/toml_source.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

std::string formatPose(const Pose& pose) {
    return fmt::format("at = \"{}\"\nlook = \"{}\"\n", formatPlace(pose), formatLook(pose));
}

}  // namespace

std::string formatWorldFile(const WorldFile& world) {
    // TOML integers are signed, so the upper half of the seeds is written as text.
    const std::string seed = std::to_string(world.settings.seed);
    std::string text =
        fmt::format("format = {}\nseed = {}\n", kWorldFormat, world.settings.seed > INT64_MAX ? quoteToml(seed) : seed);
    WorldSettings any;
    for (const ParameterGroup& group : parameterGroups()) {
        text += fmt::format("\n# {}\n[{}]\n", group.help, group.name);
        for (const Parameter& parameter : group.parameters) {
            const std::string value = formatParameter(world.settings, parameter);
            text += fmt::format("{} = {}\n", parameter.name(),
                                choicesOf(parameter.field(any)).empty() ? value : quoteToml(value));
        }
    }
    if (world.camera)
        text += fmt::format("\n[camera]\n{}time = {}\n", formatPose(world.camera->pose), world.camera->hour);
    for (const Bookmark& bookmark : world.bookmarks) {
        text += fmt::format("\n[[bookmarks]]\nname = {}\n{}", quoteToml(bookmark.name), formatPose(bookmark.pose));
    }
    return text;
}

}  // namespace yonder
