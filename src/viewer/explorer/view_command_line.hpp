#pragma once

#include <string>

#include "viewer/render/common/scene.hpp"

namespace yonder {

/// A shell command that opens this world at this view. It needs no file: it starts from the nearest preset.
std::string commandLineFor(const WorldFile& world, const Scene& scene);

/// `word` as one argument of a POSIX shell.
std::string shellQuoted(std::string_view word);

/// Whether double quotes keep it whole, and mere text, in both cmd and PowerShell.
bool isSafeInWindowsShells(std::string_view word);

}  // namespace yonder
