#pragma once

#include "viewer/gl/target.hpp"
#include "viewer/render/passes/screen_program.hpp"

namespace yonder {

/// Makes the picture that is shown, with a glow around what is bright.
class FinishPass {
public:
    explicit FinishPass(Programs& programs);

    /// Both targets must have the camera's size. `opening` is that of EyePass.
    void draw(const gl::Target& source, GLuint opening, const StreamView& camera, bool blooms,
              const gl::Target& picture);

private:
    GLuint bloomOf(const gl::Target& source, const StreamView& camera);

    bool canBloom_;
    ScreenProgram brightness_, blur_, finish_, plain_;
    std::array<gl::Target, 5> sizes_;  ///< Each half as wide as the one before.
};

}  // namespace yonder
