#include "viewer/render/terrain_pass.hpp"

namespace yonder {
namespace {

Culling cullingFor(const TerrainPass::Inputs& inputs, const glm::mat4& toClip) {
    const StreamView& camera = inputs.from.camera;
    if (!inputs.cullingPose) return {inputs.from.eye(), toClip, std::nullopt, inputs.from.mirror};
    return {*inputs.cullingPose, viewProjection(camera, *inputs.cullingPose, 1, depthSlices(camera).back().farthest)};
}

}  // namespace

DrawCounts TerrainPass::draw(GpuTerrain& terrain, const Inputs& inputs) {
    const Viewpoint& from = inputs.from;
    inputs.surroundings.bind();
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, inputs.shadows.texture);
    shadows_.set(inputs.shadows.raisedBy(from.eye().altitude() - from.camera.pose.altitude()));

    const gl::Enabled depthTest(GL_DEPTH_TEST), backFaces(GL_CULL_FACE);
    glFrontFace(from.mirror ? GL_CW : GL_CCW);
    glUseProgram(program_.id());
    DrawCounts counts;
    for (const DepthSlice& slice : depthSlices(from.camera)) {
        const glm::mat4 toClip = from.toClip(slice);
        view_.set(from.uniforms(toClip));
        list_.build(inputs.stacks, cullingFor(inputs, toClip));
        gl::setDepthRange(slice.firstDepth, slice.lastDepth);
        counts.calls += terrain.draw(list_);
        counts.quads += list_.quads();
    }
    gl::setDepthRange(0, 1);
    return counts;
}

}  // namespace yonder
