#pragma once

#include <string>
#include <vector>

#include "cli/options.hpp"

namespace yonder {

/// Runs a command line, without the program's name. It reports every failure on standard error.
ExitCode runProgram(const std::vector<std::string>& arguments);

ExitCode viewCommand(const Options& options);
ExitCode renderCommand(const Options& options);
ExitCode verifyCommand(const Options& options);
ExitCode worldCommand(const Options& options);
ExitCode sketchCommand(const Options& options);
ExitCode findCommand(const Options& options);
ExitCode exportCommand(const Options& options);
ExitCode hashCommand(const Options& options);
ExitCode streamCommand(const Options& options);
ExitCode imageCommand(const Options& options);
ExitCode tilesCommand(const Options& options);
ExitCode benchCommand(const Options& options);

}  // namespace yonder
