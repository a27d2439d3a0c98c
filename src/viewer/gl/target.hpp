#pragma once

#include "viewer/gl/objects.hpp"
#include "yonder/base/image.hpp"

namespace yonder::gl {

/// A render target: a framebuffer that keeps its colour in a texture.
class Target {
public:
    struct Format {
        int width = 1;
        int height = 1;
        GLenum colour = GL_RGBA8;
        bool depth = false;  ///< Whether it has a depth and stencil buffer.

        bool operator==(const Format&) const = default;
    };

    /// Does nothing if it has this format already. Throws EnvironmentError if the driver cannot make it.
    void allocate(const Format& format);

    /// Binds the framebuffer for drawing, and sets the viewport to all of it.
    void bind() const;

    /// Copies the colour to the window's framebuffer, without scaling it.
    void copyToWindow() const;

    /// Reads the pixels back from the GPU. The format must be GL_RGBA8.
    [[nodiscard]] Image read() const;

    [[nodiscard]] GLuint texture() const { return texture_.id(); }
    [[nodiscard]] const Format& format() const { return format_; }

private:
    Format format_{0, 0};
    Framebuffer framebuffer_;
    Texture texture_;
    Renderbuffer depth_;
};

/// Throws EnvironmentError unless the bound framebuffer can be drawn into.
void requireCompleteFramebuffer();

}  // namespace yonder::gl
