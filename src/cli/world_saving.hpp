#pragma once

#include <filesystem>

#include "yonder/io/world_file.hpp"

namespace yonder {

/// Writes a world file. If the file that it replaces has hand-made work which `world` lacks, such as strokes or
/// bookmarks, that file is first copied to a backup beside it, and the user is told where.
void saveWorldWithBackup(const std::filesystem::path& path, const WorldFile& world);

}  // namespace yonder
