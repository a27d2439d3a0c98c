#include "viewer/render/passes/finish_pass.hpp"

namespace yonder {

/// Halves the bright parts of the picture step by step, and on the way back mixes each size into the next. That gives a
/// tight glow within a wide one.
GLuint FinishPass::bloomOf(GLuint source, const StreamView& camera) {
    constexpr int kRows = 270;  // A fixed size makes the glow as wide in a picture of any size.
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

void FinishPass::draw(GLuint source, GLuint exposure, const StreamView& camera, bool blooms,
                      const gl::Target& picture) {
    blooms = blooms && profileOf(screen_.programs().quality()).bloom;
    bindTexture(Unit::BloomPicture, GL_TEXTURE_2D, blooms ? bloomOf(source, camera) : 0);
    bindTexture(Unit::ExposurePicture, GL_TEXTURE_2D, exposure);
    screen_.filter(blooms ? ProgramName::Finish : ProgramName::PlainFinish, source, picture, camera);
}

}  // namespace yonder
