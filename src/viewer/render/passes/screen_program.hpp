#pragma once

#include "viewer/render/passes/shaders.hpp"
#include "viewer/render/plan/viewpoint.hpp"

namespace yonder {

/// A fragment shader that runs once for each ray of a view, at the far plane.
class ScreenProgram {
public:
    ScreenProgram(std::string_view fragment, Quality quality, Variant variant = {})
        : program_(linkProgram("screen.vert", fragment, quality, variant)) {}

    void draw(const Viewpoint& from) const {
        view_.set(from.uniforms());
        glUseProgram(program_.id());
        glBindVertexArray(noVertices_.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

private:
    gl::Program program_;
    gl::VertexArray noVertices_;
    UniformBuffer<ViewUniforms> view_;
};

}  // namespace yonder
