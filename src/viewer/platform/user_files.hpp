#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

// Where the viewer keeps files that the user has not named. None goes in the working directory.
namespace yonder {

std::filesystem::path stateFolder();

/// A name there for a world with unsaved changes, which no other viewer will choose.
std::filesystem::path newUnsavedWorldPath();
bool isUnsavedWorld(const std::filesystem::path& path);
/// The one that was written last.
std::optional<std::filesystem::path> latestUnsavedWorld(const std::filesystem::path& except = {});

/// For screenshots and exports: the folder for pictures if there is one, or else the home folder.
std::filesystem::path outputFolder();

/// A name there that is not taken.
std::filesystem::path newScreenshotPath();

/// A path as typed into a field, where no shell has replaced a leading "~/". It starts from `outputFolder`.
std::filesystem::path typedPath(std::string_view text);

}  // namespace yonder
