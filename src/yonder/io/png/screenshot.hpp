#pragma once

#include "yonder/base/image.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {

/// Saves a PNG that carries its world and camera. Bookmarks and comments are private, and are left out.
void saveScreenshot(const std::filesystem::path& path, const Image& image, const WorldFile& world,
                    const SavedCamera& camera);

/// Returns the absolute path of the file that a WORLD argument names. It is empty for a preset or a pipe.
std::filesystem::path fileOfWorld(const std::filesystem::path& presetOrPath);

/// Whether the file is a PNG. This goes by its contents, whatever its name.
bool isScreenshot(const std::filesystem::path& presetOrPath);

/// Opens whatever a user may give as WORLD: a preset, a world file, a screenshot or a link. Throws InputError.
WorldFile openWorld(const std::filesystem::path& presetOrPath);

}  // namespace yonder
