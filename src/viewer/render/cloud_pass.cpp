#include "viewer/render/cloud_pass.hpp"

namespace yonder {

GLuint CloudPass::draw(const Viewpoint& from) {
    gl::Target& picture = from.mirror ? mirrored_ : upright_;
    bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, 0);  // It may not be read while it is being drawn.
    picture.allocate({from.width / shrink_ + 1, from.height / shrink_ + 1, lightFormat()});
    picture.bind();
    program_.draw(from);
    return picture.texture();
}

}  // namespace yonder
