#include "viewer/gl/errors.hpp"

#include <fmt/format.h>

#include "viewer/gl/api.hpp"
#include "yonder/base/system.hpp"
#include "yonder/error.hpp"

namespace yonder::gl {

std::string takeError() {
    constexpr int kMostFlags = 16;  // A lost context may report its error for ever.
    const GLenum error = glGetError();
    if (error == GL_NO_ERROR) return "";
    for (int i = 0; i < kMostFlags && glGetError() != GL_NO_ERROR; ++i) continue;
    std::string message = error == GL_OUT_OF_MEMORY
                              ? "the graphics driver is out of memory; try a lower quality or a smaller size"
                              : fmt::format("OpenGL reported error {:#x}, so the picture may be wrong", error);
    if (os::environment("YONDER_FATAL_GL_ERRORS")) throw EnvironmentError(message);
    return message;
}

}  // namespace yonder::gl
