#pragma once

#include <string>

#include "viewer/render/common/scene.hpp"

namespace yonder {

/// Returns a shell command that opens this world at this view. It needs no file, because it starts from the nearest
/// preset.
std::string commandLineFor(const WorldFile& world, const Scene& scene);

/// Quotes `word` as one argument of a POSIX shell.
std::string shellQuoted(std::string_view word);

/// Whether both cmd and PowerShell take the word literally, as one argument, when it is in double quotes.
bool isSafeInWindowsShells(std::string_view word);

}  // namespace yonder
