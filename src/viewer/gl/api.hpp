#pragma once

// The renderer is written in what OpenGL 3.3 core and WebGL 2 share. Here is the little in which they differ, with a
// source file for each: api_desktop.cpp and api_web.cpp.
#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

#include <span>

namespace yonder::gl {

inline constexpr GLenum kTimeElapsed = 0x88BF, kCompletionStatus = 0x91B1;

enum class Dialect { Desktop, Web };

struct Abilities {
    Dialect dialect;
    bool floatTargets;         ///< Whether it can draw into GL_RGBA16F.
    bool timers = false;       ///< Whether it has kTimeElapsed queries.
    bool buildsAside = false;  ///< Whether it can tell a program's kCompletionStatus without waiting for it.

    [[nodiscard]] const char* versionLine() const {
        return dialect == Dialect::Web ? "#version 300 es" : "#version 330 core";
    }
};

/// Call it once for each new context. It takes those of the optional extensions that are there.
///
/// It also makes the first vertex the provoking one. Every corner of a quad has the same flat values, so no pixel
/// changes; but for the last, Metal and Direct3D have each index of each draw rewritten.
void enableExtensions();

/// Of the current context.
Abilities abilities();

void setDepthRange(double first, double last);

/// Draws triangles from parts of the bound buffer of 32-bit indices, and returns how many calls that took.
int drawParts(std::span<const GLsizei> counts, std::span<const void* const> offsets);

}  // namespace yonder::gl
