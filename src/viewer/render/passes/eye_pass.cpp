#include "viewer/render/passes/eye_pass.hpp"

namespace yonder {

void EyePass::adapt(GLuint picture, const StreamView& camera, float share) {
    counts_.allocate({kTallyColumns, kTallyRows});
    opening_.allocate({1, 1, lightFormat()});
    bindTexture(Unit::NewPicture, GL_TEXTURE_2D, picture);
    counts_.bind();
    tally_.draw({camera, kTallyColumns, kTallyRows});

    bindTexture(Unit::NewPicture, GL_TEXTURE_2D, counts_.texture());
    opening_.bind();
    std::optional<gl::Enabled> blending;
    if (share < 1) blending.emplace(GL_BLEND);
    glBlendColor(0, 0, 0, share);
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    adapt_.draw({camera, 1, 1});
}

}  // namespace yonder
