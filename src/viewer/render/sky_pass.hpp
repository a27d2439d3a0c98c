#pragma once

#include "viewer/render/screen_program.hpp"

namespace yonder {

/// Textures from earlier passes, which both the sky and the terrain read.
struct Surroundings {
    GLuint clouds = 0;
    GLuint reflection = 0;  ///< 0 while the reflection itself is drawn, and where there is none.

    void bind() const {
        bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, clouds);
        bindTexture(Unit::ReflectionPicture, GL_TEXTURE_2D, reflection);
    }
};

/// Fills in what the terrain has left of the bound target: the sky, and the farthest sea.
class SkyPass {
public:
    explicit SkyPass(Quality quality) : program_("sky.frag", quality) {}

    void draw(const Viewpoint& from, const Surroundings& surroundings) const {
        const gl::Enabled depthTest(GL_DEPTH_TEST);
        surroundings.bind();
        program_.draw(from);
    }

private:
    ScreenProgram program_;
};

}  // namespace yonder
