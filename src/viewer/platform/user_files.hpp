#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

// Where the viewer keeps files that the user has not named. None goes in the working directory.
namespace yonder {

/// Yonder's own folder, where copies of unsaved worlds are kept.
std::filesystem::path stateFolder();

/// A new path in `stateFolder` for a world with unsaved changes, which no other viewer will choose.
std::filesystem::path newUnsavedWorldPath();
bool isUnsavedWorld(const std::filesystem::path& path);
/// The unsaved world that was written last, not counting `except`.
std::optional<std::filesystem::path> latestUnsavedWorld(const std::filesystem::path& except = {});

/// Where screenshots and exports go: the user's folder for pictures if there is one, or else the home folder.
std::filesystem::path outputFolder();

/// A path in `outputFolder` that no file has yet.
std::filesystem::path newScreenshotPath();

/// Resolves a path that was typed into a field. A leading "~/" is the home folder, and a relative path starts from
/// `outputFolder`.
std::filesystem::path typedPath(std::string_view text);

}  // namespace yonder
