#pragma once

#include <string>

#include "viewer/gl/api.hpp"

namespace yonder::gl {

/// Loads OpenGL's functions for the context that has just been made current, and calls `enableExtensions`. Returns the
/// renderer's name. Throws EnvironmentError if the context is older than OpenGL 3.3.
std::string loadFunctions(GLADloadfunc findFunction);

}  // namespace yonder::gl
