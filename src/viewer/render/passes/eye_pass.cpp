#include "viewer/render/passes/eye_pass.hpp"

namespace yonder {

void EyePass::adapt(GLuint picture, const StreamView& camera, float share) {
    counts_.allocate({kTallyColumns, kTallyRows});
    opening_.allocate({1, 1, lightFormat()});
    screen_.filter(ProgramName::Tally, picture, counts_, camera);
    const gl::Blended blended(share);
    screen_.filter(ProgramName::Adapt, counts_.texture(), opening_, camera);
}

}  // namespace yonder
