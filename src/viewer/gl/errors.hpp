#pragma once

#include <string>

namespace yonder::gl {

/// Clears the errors that OpenGL has recorded, and describes the first. Empty if there are none. The call that failed
/// was ignored, so drawing can go on. If YONDER_FATAL_GL_ERRORS is set, as the tests do, it throws EnvironmentError.
std::string takeError();

}  // namespace yonder::gl
