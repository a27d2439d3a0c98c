#pragma once

#include "yonder/base/image.hpp"
#include "yonder/io/world_file.hpp"

namespace yonder {

/// A PNG that carries its world and camera. Bookmarks are private, and are left out.
void saveScreenshot(const std::filesystem::path& path, const Image& image, const WorldFile& world,
                    const SavedCamera& camera);

/// The file that a WORLD names, in full. Empty for a preset or a pipe.
std::filesystem::path fileOfWorld(const std::filesystem::path& presetOrPath);

/// By its contents, whatever its name.
bool isScreenshot(const std::filesystem::path& presetOrPath);

/// Whatever a user may give as WORLD: a preset, a world file, a screenshot or a link. Throws InputError.
WorldFile openWorld(const std::filesystem::path& presetOrPath);

}  // namespace yonder
