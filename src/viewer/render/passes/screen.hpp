#pragma once

#include "viewer/gl/target.hpp"
#include "viewer/render/passes/programs.hpp"
#include "viewer/render/plan/viewpoint.hpp"

namespace yonder {

/// Runs the programs that cover a whole picture.
class Screen {
public:
    /// `programs` must outlive it.
    explicit Screen(Programs& programs) : programs_(programs) {}

    /// Runs the program once for each pixel of a view, at the far plane.
    void draw(ProgramName name, const Viewpoint& from) const {
        view_.set(from.uniforms());
        glUseProgram(programs_[name]);
        glBindVertexArray(noVertices_.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    /// Runs the program once for each pixel of `target`, with the texture `source` as its `newPicture`.
    void filter(ProgramName name, GLuint source, const gl::Target& target, const StreamView& camera) const {
        bindTexture(Unit::NewPicture, GL_TEXTURE_2D, source);
        target.bind();
        draw(name, {camera, target.format().width, target.format().height});
    }

    [[nodiscard]] Programs& programs() const { return programs_; }

private:
    Programs& programs_;
    gl::VertexArray noVertices_;
    UniformBuffer<ViewUniforms> view_;
};

}  // namespace yonder
