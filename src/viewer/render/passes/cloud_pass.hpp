#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Draws a view's clouds into a small picture, which later passes lay over whatever is behind them.
class CloudPass {
public:
    explicit CloudPass(Programs& programs) : screen_(programs) {}

    /// Returns the picture's texture. The main view and the reflection each have their own, which is good until the
    /// next call for that one.
    GLuint draw(const Viewpoint& from);

    /// Draws the clouds with a shader that counts its texture fetches, and returns the sum.
    [[nodiscard]] std::size_t countFetches(const Viewpoint& from) const;

private:
    void drawShrunk(ProgramName name, const Viewpoint& from, gl::Target& picture, GLenum format) const;

    Screen screen_;
    gl::Target upright_, mirrored_;
};

}  // namespace yonder
