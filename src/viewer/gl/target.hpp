#pragma once

#include "viewer/gl/objects.hpp"
#include "yonder/base/image.hpp"

namespace yonder::gl {

/// Something to draw into. Its colour is a texture.
class Target {
public:
    struct Format {
        int width = 1;
        int height = 1;
        GLenum colour = GL_RGBA8;
        bool depth = false;  ///< And stencil.

        bool operator==(const Format&) const = default;
    };

    /// Does nothing if it has this format already. Throws EnvironmentError if the driver cannot make it.
    void allocate(const Format& format);

    /// Makes it the place to draw, and sets the viewport to all of it.
    void bind() const;

    /// Copies the colour, unscaled.
    void copyToWindow() const;

    /// Requires GL_RGBA8.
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
