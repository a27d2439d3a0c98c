#pragma once

#include <string>

#include "viewer/gl/objects.hpp"
#include "viewer/render/quality.hpp"
#include "viewer/render/uniforms.hpp"
#include "yonder/base/embedded_file.hpp"

namespace yonder {

std::span<const EmbeddedFile> shaderFiles();

/// Which of the forms of one shader to compile. Each member is a constant in it, under its name in capitals.
struct Variant {
    bool wet = false;
    bool inspected = false;
    bool counting = false;
    bool dappled = false;
};

/// A file of shaders/ as the driver gets it: with the version, the constants shared with C++, and its includes.
/// `subpixelBits` are those to which the driver rounds the corners of a triangle.
std::string shaderSource(std::string_view name, Quality quality, gl::Abilities abilities, Variant variant = {},
                         int subpixelBits = 8);

/// Links two files, and points their samplers and uniform blocks at the right places. Throws EnvironmentError.
gl::Program linkProgram(std::string_view vertex, std::string_view fragment, Quality quality, Variant variant = {});

/// The format of a picture that holds linear light. See shaders/light_picture.glsl.
inline GLenum lightFormat() {
    return gl::abilities().floatTargets ? GL_RGBA16F : GL_RGBA8;
}

/// The buffer behind one of the blocks of uniforms.hpp.
template <class Uniforms>
class UniformBuffer {
public:
    /// For the draws that follow. Those already issued keep their own copy.
    void set(const Uniforms& values) const {
        bind();
        glBufferData(GL_UNIFORM_BUFFER, sizeof values, &values, GL_STREAM_DRAW);
    }

    void bind() const { glBindBufferBase(GL_UNIFORM_BUFFER, static_cast<GLuint>(Uniforms::kBlock), buffer_.id()); }

private:
    gl::Buffer buffer_;
};

static_assert(GL_TEXTURE0 + static_cast<GLenum>(Unit::Scratch) == gl::kSpareUnit);

inline void selectUnit(Unit unit) {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
}

inline void bindTexture(Unit unit, GLenum target, GLuint texture) {
    selectUnit(unit);
    glBindTexture(target, texture);
}

}  // namespace yonder
