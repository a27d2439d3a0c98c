#include "viewer/render/passes/cloud_pass.hpp"

#include <cmath>

namespace yonder {
namespace {

void bindShrunk(gl::Target& picture, const Viewpoint& from, Quality quality, GLenum format) {
    constexpr double kLargestShare = 0.5, kInTheMirror = 0.4;
    const double pixels = static_cast<double>(from.camera.width) * from.camera.height;
    const double share =
        std::min(std::sqrt(profileOf(quality).cloudPixels / pixels), kLargestShare) * (from.mirror ? kInTheMirror : 1);
    const auto shrunk = [&](int size) { return static_cast<int>(std::ceil(size * share)); };
    picture.allocate({shrunk(from.camera.width), shrunk(from.camera.height), format});
    picture.bind();
}

}  // namespace

GLuint CloudPass::draw(const Viewpoint& from) {
    gl::Target& picture = from.mirror ? mirrored_ : upright_;
    bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, 0);  // It may not be read while it is being drawn.
    bindShrunk(picture, from, quality_, lightFormat());
    program_.draw(from);
    return picture.texture();
}

std::size_t cloudFetches(Programs& programs, const Viewpoint& from) {
    gl::Target counts;
    bindShrunk(counts, from, programs.quality(), GL_RGBA8);
    ScreenProgram(programs, ProgramName::CountingClouds).draw(from);
    std::size_t sum = 0;
    for (const Pixel& pixel : counts.read().pixels) sum += pixel[0] + pixel[1] * 256U;
    return sum;
}

}  // namespace yonder
