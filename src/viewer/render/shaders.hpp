#pragma once

#include <string>

#include "viewer/gl/objects.hpp"
#include "viewer/render/frame_uniforms.hpp"
#include "viewer/render/quality.hpp"
#include "yonder/base/embedded_file.hpp"

namespace yonder {

std::span<const EmbeddedFile> shaderFiles();

/// A file of shaders/ as the driver gets it: with the version, the constants shared with C++, and its includes.
std::string shaderSource(std::string_view name, Quality quality);

/// Links two files, and points their samplers and Frame block at the right places. Throws EnvironmentError.
gl::Program linkProgram(std::string_view vertex, std::string_view fragment, Quality quality);

inline void bindTexture(Unit unit, GLenum target, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    glBindTexture(target, texture);
}

}  // namespace yonder
