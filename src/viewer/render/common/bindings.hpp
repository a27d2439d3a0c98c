#pragma once

#include "viewer/gl/objects.hpp"
#include "viewer/render/common/uniforms.hpp"

// How textures and uniforms reach the shaders.
namespace yonder {

/// The format of a picture that holds linear light. See shaders/include/light_picture.glsl.
inline GLenum lightFormat() {
    return gl::abilities().floatTargets ? GL_RGBA16F : GL_RGBA8;
}

/// The buffer behind one of the blocks of uniforms.hpp.
template <class Uniforms>
class UniformBuffer {
public:
    /// Sets the values for the draws that follow. Draws that were already issued keep their own copy.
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
