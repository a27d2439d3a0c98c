#pragma once

#include "viewer/render/passes/programs.hpp"
#include "viewer/render/plan/viewpoint.hpp"

namespace yonder {

/// A fragment shader that runs once for each ray of a view, at the far plane.
class ScreenProgram {
public:
    /// `programs` must outlive it.
    ScreenProgram(Programs& programs, ProgramName name) : programs_(programs), name_(name) {}

    void draw(const Viewpoint& from) const {
        view_.set(from.uniforms());
        glUseProgram(programs_[name_]);
        glBindVertexArray(noVertices_.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

private:
    Programs& programs_;
    ProgramName name_;
    gl::VertexArray noVertices_;
    UniformBuffer<ViewUniforms> view_;
};

}  // namespace yonder
