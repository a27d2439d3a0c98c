#include "viewer/render/passes/finish_pass.hpp"

namespace yonder {

FinishPass::FinishPass(Programs& programs)
    : canBloom_(profileOf(programs.quality()).bloom),
      brightness_(programs, ProgramName::Brightness),
      blur_(programs, ProgramName::Blur),
      finish_(programs, ProgramName::Finish),
      plain_(programs, ProgramName::PlainFinish) {}

/// Shrinks the light step by step, and on the way back mixes each size into the next: a tight glow in a wide one.
GLuint FinishPass::bloomOf(const gl::Target& source, const StreamView& camera) {
    constexpr int kRows = 270;  // So the glow is as wide in a picture of any size.
    constexpr float kWiderShare = 0.62F;
    const auto drawFrom = [&](const gl::Target& from, const gl::Target& to, const ScreenProgram& program) {
        bindTexture(Unit::NewPicture, GL_TEXTURE_2D, from.texture());
        to.bind();
        program.draw({camera, to.format().width, to.format().height});
    };
    const int width = std::clamp(camera.width * kRows / camera.height, 1, 4 * kRows);
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
        sizes_[i].allocate({std::max(width >> i, 1), kRows >> i, lightFormat()});
        drawFrom(i == 0 ? source : sizes_[i - 1], sizes_[i], i == 0 ? brightness_ : blur_);
    }
    const gl::Enabled blending(GL_BLEND);
    glBlendColor(0, 0, 0, kWiderShare);
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    for (std::size_t i = sizes_.size() - 1; i > 0; --i) drawFrom(sizes_[i], sizes_[i - 1], blur_);
    return sizes_[0].texture();
}

void FinishPass::draw(const gl::Target& source, GLuint opening, const StreamView& camera, bool blooms,
                      const gl::Target& picture) {
    blooms = blooms && canBloom_;
    bindTexture(Unit::BloomPicture, GL_TEXTURE_2D, blooms ? bloomOf(source, camera) : 0);
    bindTexture(Unit::NewPicture, GL_TEXTURE_2D, source.texture());
    bindTexture(Unit::OpeningPicture, GL_TEXTURE_2D, opening);
    picture.bind();
    (blooms ? finish_ : plain_).draw({camera, camera.width, camera.height});
}

}  // namespace yonder
