#pragma once

#include <string>

namespace yonder::gl {

/// Clears the errors that OpenGL has recorded, and describes the first. The result is empty if there are none. OpenGL
/// ignores a call that fails, so drawing can go on. If YONDER_FATAL_GL_ERRORS is set, as it is in tests, an error
/// throws EnvironmentError instead.
std::string takeError();

}  // namespace yonder::gl
