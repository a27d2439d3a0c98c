#pragma once

#include <filesystem>
#include <string>

// A file or folder that is still being written has a hidden name, which holds the machine and process that write it.
// That tells the leftovers of a killed process apart from the work of a running one.
namespace yonder {

/// Returns a temporary name that no other file or folder has.
std::string temporaryName();

/// Removes the temporary files and folders in `folder` whose writers are no longer running.
void removeAbandonedTemporaries(const std::filesystem::path& folder);

}  // namespace yonder
