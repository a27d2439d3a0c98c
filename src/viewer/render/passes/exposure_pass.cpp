#include "viewer/render/passes/exposure_pass.hpp"

namespace yonder {

void ExposurePass::adapt(GLuint picture, const StreamView& camera, float share) {
    counts_.allocate({kHistogramColumns, kHistogramRows});
    exposure_.allocate({1, 1, lightFormat()});
    screen_.filter(ProgramName::Histogram, picture, counts_, camera);
    const gl::Blended blended(share);
    screen_.filter(ProgramName::Adapt, counts_.texture(), exposure_, camera);
}

}  // namespace yonder
