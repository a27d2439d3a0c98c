#include "viewer/render/terrain_pass.hpp"

namespace yonder {

DrawCounts TerrainPass::draw(GpuTerrain& terrain, const Inputs& inputs) {
    const Viewpoint& from = inputs.from;
    inputs.surroundings.bind();
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, inputs.shadows.texture);
    shadows_.set(inputs.shadows.raisedBy(from.eye().altitude() - from.camera.pose.altitude()));

    const gl::Enabled depthTest(GL_DEPTH_TEST), backFaces(GL_CULL_FACE);
    glFrontFace(from.mirror ? GL_CW : GL_CCW);
    glUseProgram(program_.id());
    DrawCounts counts{inputs.plan.quads()};
    const auto slices = depthSlices(from.camera);
    for (std::size_t i = 0; i < slices.size(); ++i) {
        view_.set(from.uniforms(from.toClip(slices[i])));
        gl::setDepthRange(slices[i].firstDepth, slices[i].lastDepth);
        counts.calls += terrain.draw(inputs.plan.lists()[i]);
    }
    gl::setDepthRange(0, 1);
    return counts;
}

}  // namespace yonder
