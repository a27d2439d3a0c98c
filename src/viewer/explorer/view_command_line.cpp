#include "viewer/explorer/view_command_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "viewer/platform/desktop.hpp"
#include "yonder/error.hpp"
#include "yonder/io/link.hpp"

namespace yonder {
namespace {

/// Quotes a word for this platform's shell. On Windows the word must pass `isSafeInWindowsShells`.
std::string quotedHere(const std::string& word) {
    return desktop::platformTraits().posixShell ? shellQuoted(word) : '"' + word + '"';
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

bool isSafeInWindowsShells(std::string_view word) {
    // PowerShell also takes curly quotation marks for straight ones.
    return std::all_of(word.begin(), word.end(), [](char letter) {
        return letter >= ' ' && letter <= '~' && std::string_view("\"$`%!\\").find(letter) == std::string_view::npos;
    });
}

std::string commandLineFor(const WorldFile& world, const Scene& scene) {
    if (drawingOf(world.settings).picture)
        throw InputError("a command line cannot hold this world's picture; save it as a file");
    const PresetChanges nearest = nearestPreset(world.settings);
    // The seed is given as its word only if no shell could misread that word.
    std::string seed = world.seedText();
    if (!std::all_of(seed.begin(), seed.end(), [](char letter) { return letter >= 'a' && letter <= 'z'; }))
        seed = std::to_string(world.settings.seed);
    std::string words = fmt::format("{} --seed {}", nearest.preset, seed);
    for (const auto& [key, value] : nearest.changes) {
        if (!desktop::platformTraits().posixShell && !isSafeInWindowsShells(value))
            throw InputError(fmt::format("a Windows command line cannot hold {}; save the world as a file", key));
        words += " --set " + quotedHere(fmt::format("{}={}", key, value));
    }
    if (world.settings.solid.amplitude == 0 && !world.settings.formulas.solid.empty())
        words += " --set solid.amplitude=0";
    return fmt::format("yonder {} --at {} --look {} --time {:g} --distance {:g}", words,
                       quotedHere(formatPlace(scene.view.pose)), quotedHere(formatLook(scene.view.pose)), scene.hour,
                       scene.view.distance);
}

}  // namespace yonder
