#pragma once

#include <filesystem>
#include <string>

// What is still being written has a hidden name, which says who is writing it. So what a killed process left behind can
// be told from what another is at work on.
namespace yonder {

/// A name that no other file or folder has.
std::string temporaryName();

/// Removes those in a folder whose writers have gone.
void removeAbandonedTemporaries(const std::filesystem::path& folder);

}  // namespace yonder
