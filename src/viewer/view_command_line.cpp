#include "viewer/view_command_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "viewer/platform/desktop.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {
namespace {

/// For words of ours, which hold nothing worse than commas, spaces and brackets. Double quotes keep those whole in both
/// of Windows' shells.
std::string quotedHere(const std::string& word) {
    return desktop::manners().posixShell ? shellQuoted(word) : '"' + word + '"';
}

std::string changesFrom(std::string_view preset, const WorldSettings& settings) {
    const WorldSettings start = loadWorld(preset);
    std::string words = fmt::format("{} --seed {}", preset, settings.seed);
    for (const ParameterGroup& group : parameterGroups()) {
        for (const Parameter& parameter : group.parameters) {
            const std::string value = formatParameter(settings, parameter);
            if (value != formatParameter(start, parameter))
                words += " --set " + quotedHere(parameter.key + "=" + value);
        }
    }
    return words;
}

}  // namespace

std::string shellQuoted(std::string_view word) {
    const auto isPlain = [](char letter) {
        return (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') ||
               std::string_view("_-.,=/").find(letter) != std::string_view::npos;
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), isPlain)) return std::string(word);
    std::string quoted = "'";
    for (const char letter : word) quoted += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
    return quoted + "'";
}

std::string commandLineFor(const WorldSettings& settings, const Scene& scene) {
    std::string shortest;
    for (const std::string_view preset : presetNames()) {
        std::string words = changesFrom(preset, settings);
        if (shortest.empty() || words.size() < shortest.size()) shortest = std::move(words);
    }
    return fmt::format("yonder {} --at {} --look {} --time {:g} --distance {:g}", shortest,
                       quotedHere(formatPlace(scene.view.pose)), quotedHere(formatLook(scene.view.pose)), scene.hour,
                       scene.view.distance);
}

}  // namespace yonder
