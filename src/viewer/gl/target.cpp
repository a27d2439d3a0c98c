#include "viewer/gl/target.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "yonder/error.hpp"

namespace yonder::gl {

void requireCompleteFramebuffer() {
    if (const GLenum status = glCheckFramebufferStatus(GL_FRAMEBUFFER); status != GL_FRAMEBUFFER_COMPLETE) {
        throw EnvironmentError(
            fmt::format("the graphics driver refused a framebuffer (status {:#x}); try a lower --quality", status));
    }
}

void Target::allocate(const Format& format) {
    if (format == format_) return;
    std::array<GLint, 2> viewport{};
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    const int limit =
        std::min({queryLimit(GL_MAX_RENDERBUFFER_SIZE), queryLimit(GL_MAX_TEXTURE_SIZE), viewport[0], viewport[1]});
    if (std::max(format.width, format.height) > limit) {
        throw EnvironmentError(fmt::format("this graphics driver draws at most {} pixels a side, not {}x{}", limit,
                                           format.width, format.height));
    }
    *this = Target();
    glActiveTexture(kSpareUnit);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    const bool integers = format.colour == GL_RG32UI;
    glBindTexture(GL_TEXTURE_2D, texture_.id());
    const GLenum type = format.colour == GL_RGBA16F ? GL_HALF_FLOAT : GL_UNSIGNED_BYTE;
    glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format.colour), format.width, format.height, 0,
                 integers ? GL_RG_INTEGER : GL_RGBA, integers ? GL_UNSIGNED_INT : type, nullptr);
    const GLint filter = integers ? GL_NEAREST : GL_LINEAR;
    setSampling(GL_TEXTURE_2D, filter, filter, GL_CLAMP_TO_EDGE);
    glBindTexture(GL_TEXTURE_2D, 0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.id(), 0);
    if (format.depth) {
        glBindRenderbuffer(GL_RENDERBUFFER, depth_.id());
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, format.width, format.height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, depth_.id());
    }
    requireCompleteFramebuffer();
    // New storage may hold NaN, which survives being blended with a weight of 0.
    if (format.colour == GL_RGBA16F) glClearBufferfv(GL_COLOR, 0, std::array<float, 4>{}.data());
    format_ = format;
}

void Target::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glViewport(0, 0, format_.width, format_.height);
}

void Target::copyToWindow() const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.id());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, format_.width, format_.height, 0, 0, format_.width, format_.height, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
}

Image Target::read() const {
    Image image(format_.width, format_.height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.id());
    // RGBA is the one format that every driver can read back.
    std::vector<std::array<std::uint8_t, 4>> rgba(image.pixels.size());
    glReadPixels(0, 0, image.width, image.height, GL_RGBA, GL_UNSIGNED_BYTE, rgba.data());
    auto texel = rgba.begin();
    for (int y = image.height; y-- > 0;) {
        for (int x = 0; x < image.width; ++x, ++texel) image.at(x, y) = {(*texel)[0], (*texel)[1], (*texel)[2]};
    }
    return image;
}

}  // namespace yonder::gl
