#pragma once

#include <filesystem>

#include "yonder/io/world_file.hpp"

namespace yonder {

/// Writes a world file. If that replaces work which `world` does not carry on, such as strokes or bookmarks, the old
/// file is first kept beside it, and the user is told where.
void saveWorldKeepingWork(const std::filesystem::path& path, const WorldFile& world);

}  // namespace yonder
