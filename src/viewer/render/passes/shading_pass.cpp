#include "viewer/render/passes/shading_pass.hpp"

namespace yonder {

ShadingPass::ShadingPass(Programs& programs)
    : programs_(programs),
      sort_(programs, ProgramName::Sort),
      sky_(programs, ProgramName::Sky),
      wetSky_(programs, ProgramName::WetSky),
      ground_(programs, ProgramName::Ground),
      wetGround_(programs, ProgramName::WetGround),
      inspectedGround_(programs, ProgramName::InspectedGround) {}

void ShadingPass::draw(const Inputs& inputs, const gl::Target& target) {
    const Viewpoint& from = inputs.from;
    if (inputs.inspected) programs_[ProgramName::InspectedGround];  // A refusal must not leave the pass half done.
    bindTexture(Unit::Faces, GL_TEXTURE_2D, inputs.faces);
    bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, inputs.clouds);
    bindTexture(Unit::ReflectionPicture, GL_TEXTURE_2D, inputs.reflection);
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, inputs.shadows.texture);
    shadows_.set(inputs.shadows.raisedBy(from.eye().altitude() - from.camera.pose.altitude()));
    target.bind();
    glViewport(0, 0, from.width, from.height);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

    const gl::Enabled depthTest(GL_DEPTH_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    sort_.draw(from);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    // Each takes the pixels behind it that none has taken yet. That needs no two depths to be equal.
    const gl::Enabled stencilTest(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glDepthMask(GL_FALSE);
    const auto shadeBehind = [&](double depth, const ScreenProgram& program) {
        gl::setDepthRange(depth, depth);
        program.draw(from);
    };
    shadeBehind(0.9, wetSky_);
    shadeBehind(0.6, sky_);
    if (!inputs.inspected) shadeBehind(0.4, wetGround_);
    shadeBehind(0.1, inputs.inspected ? inspectedGround_ : ground_);
    glDepthMask(GL_TRUE);
    gl::setDepthRange(0, 1);
}

}  // namespace yonder
