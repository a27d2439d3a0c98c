#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Automatic exposure, which brightens a picture in the shade and dims it in a glare. It measures the picture before
/// the exposure is applied, so nothing feeds back, and it all stays on the GPU, so no frame waits for it.
class ExposurePass {
public:
    /// The size of the histogram's picture. Each column counts four levels of grey.
    static constexpr int kHistogramRows = 27, kHistogramColumns = 6;

    explicit ExposurePass(Programs& programs) : screen_(programs) {}

    /// Moves the exposure `share` of the way to what suits `picture`. At 1, the earlier exposure is forgotten.
    void adapt(GLuint picture, const StreamView& camera, float share);

    /// A texture of one pixel that holds the exposure. See shaders/include/exposure.glsl.
    [[nodiscard]] GLuint texture() const { return exposure_.texture(); }

private:
    Screen screen_;
    gl::Target counts_, exposure_;
};

}  // namespace yonder
