#include "viewer/render/passes/cloud_pass.hpp"

#include <cmath>

namespace yonder {

void CloudPass::drawShrunk(ProgramName name, const Viewpoint& from, gl::Target& picture, GLenum format) const {
    constexpr double kLargestShare = 0.5, kInTheMirror = 0.4;
    const int mostPixels = profileOf(screen_.programs().quality()).cloudPixels;
    const double pixels = static_cast<double>(from.camera.width) * from.camera.height;
    const double share = std::min(std::sqrt(mostPixels / pixels), kLargestShare) * (from.mirror ? kInTheMirror : 1);
    const auto shrunk = [&](int size) { return static_cast<int>(std::ceil(size * share)); };
    picture.allocate({shrunk(from.camera.width), shrunk(from.camera.height), format});
    picture.bind();
    screen_.draw(name, from);
}

GLuint CloudPass::draw(const Viewpoint& from) {
    gl::Target& picture = from.mirror ? mirrored_ : upright_;
    // A texture may not be bound for reading while it is drawn into.
    bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, 0);
    drawShrunk(ProgramName::Clouds, from, picture, lightFormat());
    return picture.texture();
}

std::size_t CloudPass::countFetches(const Viewpoint& from) const {
    gl::Target counts;
    drawShrunk(ProgramName::CountingClouds, from, counts, GL_RGBA8);
    std::size_t sum = 0;
    for (const Pixel& pixel : counts.read().pixels) sum += pixel[0] + pixel[1] * 256U;
    return sum;
}

}  // namespace yonder
