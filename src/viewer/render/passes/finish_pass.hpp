#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Makes the picture that is shown: it adds bloom around what is bright, and applies the exposure.
class FinishPass {
public:
    explicit FinishPass(Programs& programs) : screen_(programs) {}

    /// `source` is a texture of the camera's size, as `picture` is. `exposure` is the texture of ExposurePass.
    void draw(GLuint source, GLuint exposure, const StreamView& camera, bool blooms, const gl::Target& picture);

private:
    GLuint bloomOf(GLuint source, const StreamView& camera);

    Screen screen_;
    std::array<gl::Target, 5> sizes_;  ///< Each is half as wide as the one before.
};

}  // namespace yonder
