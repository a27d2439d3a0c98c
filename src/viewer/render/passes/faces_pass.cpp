#include "viewer/render/passes/faces_pass.hpp"

namespace yonder {

DrawCounts FacesPass::draw(GpuTerrain& terrain, const Viewpoint& from, const ViewPlan& plan) {
    faces_.allocate({from.camera.width, from.camera.height, GL_RG32UI, true});
    faces_.bind();
    glViewport(0, 0, from.width, from.height);
    glClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

    const gl::Enabled depthTest(GL_DEPTH_TEST);
    glFrontFace(from.mirror ? GL_CW : GL_CCW);
    DrawCounts counts{plan.quads()};
    const auto slices = depthSlices(from.camera);
    for (std::size_t i = 0; i < slices.size(); ++i) {
        view_.set(from.uniforms(from.toClip(slices[i])));
        gl::setDepthRange(slices[i].firstDepth, slices[i].lastDepth);
        {
            const gl::Enabled backFaces(GL_CULL_FACE);
            glUseProgram(programs_[ProgramName::Faces]);
            counts.calls += terrain.draw(plan.lists()[i]);
        }
        if (i > 0) continue;
        glUseProgram(programs_[ProgramName::Sprigs]);
        counts.calls += terrain.draw(plan.sprigs());
    }
    gl::setDepthRange(0, 1);
    return counts;
}

}  // namespace yonder
