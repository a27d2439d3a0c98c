#pragma once

// The renderer is written in what OpenGL 3.3 core and WebGL 2 share. This header hides the few differences between the
// two. The build takes api_desktop.cpp or api_web.cpp.
#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

#include <span>

namespace yonder::gl {

/// GL_TIME_ELAPSED and GL_COMPLETION_STATUS_KHR, which not every system's headers define.
inline constexpr GLenum kTimeElapsed = 0x88BF, kCompletionStatus = 0x91B1;

enum class Dialect { Desktop, Web };

/// The optional features that a context has.
struct Abilities {
    Dialect dialect;
    bool floatTargets;         ///< Whether it can draw into GL_RGBA16F.
    bool timers = false;       ///< Whether it has kTimeElapsed queries.
    bool buildsAside = false;  ///< Whether it builds shaders in the background, and has kCompletionStatus.

    [[nodiscard]] const char* versionLine() const {
        return dialect == Dialect::Web ? "#version 300 es" : "#version 330 core";
    }
};

/// Call it once for each new context. It enables each optional extension that the context has.
///
/// It also makes the first vertex the provoking one. Every corner of a quad has the same flat values, so no pixel
/// changes. With the last vertex, which is the default, a driver on top of Metal or Direct3D must rewrite every index
/// of every draw.
void enableExtensions();

/// The optional features of the current context.
Abilities abilities();

void setDepthRange(double first, double last);

/// Draws triangles from parts of the bound buffer of 32-bit indices, and returns how many calls that took.
int drawParts(std::span<const GLsizei> counts, std::span<const void* const> offsets);

}  // namespace yonder::gl
