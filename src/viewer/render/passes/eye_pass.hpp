#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Lets the eye open in the shade and close in a glare. It measures the picture before that is applied, so nothing
/// feeds back, and it all stays on the GPU, so no frame waits for it.
class EyePass {
public:
    static constexpr int kTallyRows = 27, kTallyColumns = 6;  ///< Each column counts four greys.

    explicit EyePass(Programs& programs) : screen_(programs) {}

    /// Goes `share` of the way to what suits `picture`. At 1, the past has no say.
    void adapt(GLuint picture, const StreamView& camera, float share);

    /// One pixel. See shaders/include/opening.glsl.
    [[nodiscard]] GLuint opening() const { return opening_.texture(); }

private:
    Screen screen_;
    gl::Target counts_, opening_;
};

}  // namespace yonder
