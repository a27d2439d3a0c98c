#include "viewer/render/passes/shadow_pass.hpp"

#include "viewer/gl/target.hpp"
#include "viewer/render/plan/viewpoint.hpp"

namespace yonder {

ShadowPass::ShadowPass(Programs& programs) : size_(profileOf(programs.quality()).shadowSize), programs_(programs) {
    bindTexture(Unit::Scratch, GL_TEXTURE_2D_ARRAY, maps_.id());
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT24, size_, size_, ShadowPlan::kLayers, 0, GL_DEPTH_COMPONENT,
                 GL_UNSIGNED_INT, nullptr);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, maps_.id(), 0, 0);
    const GLenum none = GL_NONE;
    glDrawBuffers(1, &none);
    glReadBuffer(GL_NONE);
    gl::requireCompleteFramebuffer();
}

void ShadowPass::draw(GpuTerrain& terrain, const DrawList& list, int layer, bool clear, const Culling& from) {
    const gl::Enabled depthTest(GL_DEPTH_TEST);
    // The maps may not be bound for reading while they are drawn into.
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, maps_.id(), 0, layer);
    glViewport(0, 0, size_, size_);
    if (clear) glClear(GL_DEPTH_BUFFER_BIT);
    glUseProgram(programs_[from.dappled ? ProgramName::DappledShadow : ProgramName::Shadow]);
    view_.set(placeEye(from.eye, from.toClip));
    terrain.draw(list);
}

ShadowUniforms ShadowMaps::raisedBy(double blocks) const {
    ShadowUniforms raised = uniforms;
    for (glm::vec4& cascade : raised.cascades) cascade += raised.toLight * glm::vec4(0, blocks, 0, 0);
    return raised;
}

}  // namespace yonder
