#pragma once

#include <optional>
#include <utility>

#include "viewer/gl/api.hpp"

namespace yonder::gl {

/// Owns one OpenGL object. Like every GL call, it is for the main thread only. It must be destroyed before the context
/// is.
template <class Kind>
class Object {
public:
    Object() : id_(Kind::create()) {}
    ~Object() { Kind::destroy(id_); }
    Object(Object&& other) noexcept : id_(std::exchange(other.id_, 0)) {}
    Object& operator=(Object&& other) noexcept {
        std::swap(id_, other.id_);
        return *this;
    }

    [[nodiscard]] GLuint id() const { return id_; }

private:
    GLuint id_;
};

/// A kind of object that is made by a glGen function and destroyed by a glDelete function.
template <auto& Generate, auto& Delete>
struct Generated {
    static GLuint create() {
        GLuint id = 0;
        Generate(1, &id);
        return id;
    }
    static void destroy(GLuint id) { Delete(1, &id); }
};

template <GLenum Stage>
struct ShaderKind {
    static GLuint create() { return glCreateShader(Stage); }
    static void destroy(GLuint id) { glDeleteShader(id); }
};

struct ProgramKind {
    static GLuint create() { return glCreateProgram(); }
    static void destroy(GLuint id) { glDeleteProgram(id); }
};

using Buffer = Object<Generated<glGenBuffers, glDeleteBuffers>>;
using Texture = Object<Generated<glGenTextures, glDeleteTextures>>;
using Renderbuffer = Object<Generated<glGenRenderbuffers, glDeleteRenderbuffers>>;
using Framebuffer = Object<Generated<glGenFramebuffers, glDeleteFramebuffers>>;
using VertexArray = Object<Generated<glGenVertexArrays, glDeleteVertexArrays>>;
using Query = Object<Generated<glGenQueries, glDeleteQueries>>;
using Program = Object<ProgramKind>;

/// The texture unit on which textures are made and filled. No shader reads it.
inline constexpr GLenum kSpareUnit = GL_TEXTURE0 + 31;

/// Switches a capability on until the end of the scope. Between passes all of them are off.
class Enabled {
public:
    explicit Enabled(GLenum capability) : capability_(capability) { glEnable(capability); }
    ~Enabled() { glDisable(capability_); }
    Enabled(const Enabled&) = delete;
    Enabled& operator=(const Enabled&) = delete;

private:
    GLenum capability_;
};

/// Blends until the end of the scope: the result is `share` of the new colour, and the rest of the old one. The new
/// alpha replaces the old.
class Blended {
public:
    explicit Blended(float share) {
        if (share < 1) blending_.emplace(GL_BLEND);
        glBlendColor(0, 0, 0, share);
        glBlendFuncSeparate(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_ONE, GL_ZERO);
    }

private:
    std::optional<Enabled> blending_;
};

inline int queryLimit(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

/// Sets the filters and wrapping of the texture bound to `target`.
inline void setSampling(GLenum target, GLint minify, GLint magnify, GLint wrap) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minify);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnify);
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R})
        glTexParameteri(target, axis, wrap);
}

}  // namespace yonder::gl
