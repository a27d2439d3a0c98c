#include "viewer/render/passes/shading_pass.hpp"

namespace yonder {

void ShadingPass::draw(const Inputs& inputs, const gl::Target& target) {
    const Viewpoint& from = inputs.from;
    // This program is built now, so that if the driver refuses it, the pass is not left half done.
    if (inputs.inspected) screen_.programs()[ProgramName::InspectedGround];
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
    screen_.draw(ProgramName::Classify, from);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    // The classifying shader has written each pixel's kind as a depth. Each program now shades the pixels behind its
    // own depth that the stencil shows no other has shaded. That needs no two depths to be exactly equal.
    const gl::Enabled stencilTest(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glDepthMask(GL_FALSE);
    const auto shadeBehind = [&](double depth, ProgramName program) {
        gl::setDepthRange(depth, depth);
        screen_.draw(program, from);
    };
    // Each depth is a little before one that classify.frag writes.
    shadeBehind(0.9, ProgramName::WetSky);
    shadeBehind(0.6, ProgramName::Sky);
    if (!inputs.inspected) shadeBehind(0.4, ProgramName::WetGround);
    shadeBehind(0.1, inputs.inspected ? ProgramName::InspectedGround : ProgramName::Ground);
    glDepthMask(GL_TRUE);
    gl::setDepthRange(0, 1);
}

}  // namespace yonder
