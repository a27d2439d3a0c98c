#pragma once

#include "cli/options.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {

/// Sorts the arguments into a command and its options. Throws InputError if they do not fit the grammar.
Options parseCommandLine(const std::vector<std::string>& arguments);

/// The option, without its leading dashes, that sets a layer's parameter in `noise image`.
std::string flagOf(const Parameter& parameter);

}  // namespace yonder
