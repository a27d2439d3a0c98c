#pragma once

#include <filesystem>
#include <optional>

#include "yonder/io/world_file.hpp"

// Where the viewer keeps files that the user has not named. None goes in the working directory.
namespace yonder {

std::filesystem::path stateFolder();

/// Saves a world there under a new name, which it returns. Throws EnvironmentError.
std::filesystem::path keepUnsavedWorld(const WorldFile& world);
std::optional<std::filesystem::path> latestUnsavedWorld();

/// For screenshots and exports: the folder for pictures if there is one, or else the home folder.
std::filesystem::path outputFolder();

/// A name there that is not taken.
std::filesystem::path newScreenshotPath();

/// A path as typed into a field, where no shell has replaced a leading "~/". It starts from `outputFolder`.
std::filesystem::path typedPath(std::string_view text);

}  // namespace yonder
