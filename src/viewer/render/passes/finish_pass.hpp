#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Makes the picture that is shown, with a glow around what is bright.
class FinishPass {
public:
    explicit FinishPass(Programs& programs) : screen_(programs) {}

    /// `source` is a texture of the camera's size, as `picture` is. `opening` is that of EyePass.
    void draw(GLuint source, GLuint opening, const StreamView& camera, bool blooms, const gl::Target& picture);

private:
    GLuint bloomOf(GLuint source, const StreamView& camera);

    Screen screen_;
    std::array<gl::Target, 5> sizes_;  ///< Each half as wide as the one before.
};

}  // namespace yonder
