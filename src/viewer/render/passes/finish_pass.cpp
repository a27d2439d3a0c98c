#include "viewer/render/passes/finish_pass.hpp"

namespace yonder {

/// Shrinks the light step by step, and on the way back mixes each size into the next: a tight glow in a wide one.
GLuint FinishPass::bloomOf(GLuint source, const StreamView& camera) {
    constexpr int kRows = 270;  // So the glow is as wide in a picture of any size.
    constexpr float kWiderShare = 0.62F;
    const int width = std::clamp(camera.width * kRows / camera.height, 1, 4 * kRows);
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
        sizes_[i].allocate({std::max(width >> i, 1), kRows >> i, lightFormat()});
        screen_.filter(i == 0 ? ProgramName::Brightness : ProgramName::Blur, i == 0 ? source : sizes_[i - 1].texture(),
                       sizes_[i], camera);
    }
    const gl::Blended blended(kWiderShare);
    for (std::size_t i = sizes_.size() - 1; i > 0; --i)
        screen_.filter(ProgramName::Blur, sizes_[i].texture(), sizes_[i - 1], camera);
    return sizes_[0].texture();
}

void FinishPass::draw(GLuint source, GLuint opening, const StreamView& camera, bool blooms, const gl::Target& picture) {
    blooms = blooms && profileOf(screen_.programs().quality()).bloom;
    bindTexture(Unit::BloomPicture, GL_TEXTURE_2D, blooms ? bloomOf(source, camera) : 0);
    bindTexture(Unit::OpeningPicture, GL_TEXTURE_2D, opening);
    screen_.filter(blooms ? ProgramName::Finish : ProgramName::PlainFinish, source, picture, camera);
}

}  // namespace yonder
