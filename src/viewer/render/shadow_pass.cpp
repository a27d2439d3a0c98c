#include "viewer/render/shadow_pass.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include "viewer/gl/target.hpp"
#include "viewer/render/viewpoint.hpp"

namespace yonder {
namespace {

float radiusOf(int cascade) {
    return ShadowPass::kFirstRadius * static_cast<float>(1 << 2 * cascade);
}

/// Z grows away from the light, as depth does.
glm::mat4 lightRotation(glm::vec3 toLightSource) {
    return glm::scale(glm::mat4(1), {1, 1, -1}) * glm::lookAt({0, 0, 0}, -toLightSource, glm::vec3(0, 1, 0));
}

glm::mat4 squeeze(int cascade) {
    const float radius = radiusOf(cascade);
    return glm::scale(glm::mat4(1), 1.0F / glm::vec3(radius, radius, radius + ShadowPass::kExtraDepth));
}

}  // namespace

glm::mat4 shadowProjection(glm::vec3 toLightSource, int cascade) {
    return squeeze(cascade) * lightRotation(toLightSource);
}

ShadowPass::ShadowPass(Quality quality)
    : size_(profileOf(quality).shadowSize), program_(linkProgram("shadow.vert", "shadow.frag", quality)) {
    bindTexture(Unit::Scratch, GL_TEXTURE_2D_ARRAY, maps_.id());
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT24, size_, size_, kCascades, 0, GL_DEPTH_COMPONENT,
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

/// Only faces turned away from the light cast shadows. That halves the work, and a lit face can never shade itself.
void ShadowPass::drawMap(int index, GpuTerrain& terrain, const Inputs& inputs, const glm::mat4& toClip) {
    const gl::Enabled depthTest(GL_DEPTH_TEST);
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, 0);  // They may not be read while they are being drawn.
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, maps_.id(), 0, index);
    glViewport(0, 0, size_, size_);
    glClear(GL_DEPTH_BUFFER_BIT);
    glUseProgram(program_.id());
    view_.set(placeEye(inputs.eye, toClip));
    list_.build(inputs.stacks, {inputs.eye, toClip, inputs.toLightSource});
    terrain.draw(list_);
}

ShadowMaps ShadowPass::draw(GpuTerrain& terrain, const Inputs& inputs) {
    const Pose& eye = inputs.eye;
    const glm::mat4 toLight = lightRotation(inputs.toLightSource);
    ShadowMaps maps{maps_.id(), {toLight, {}}};
    turn_ = (turn_ + 1) % kCascades;
    current_ = true;
    for (int index = 0; index < kCascades; ++index) {
        Cascade& cascade = cascades_[index];
        const float radius = radiusOf(index);
        // Anchors lie on a grid, so that a picture depends on where the camera is and not on how it got there.
        const auto cell = static_cast<std::int64_t>(radius / 5);
        const auto snap = [&](std::int64_t block) { return floorDiv(block, cell) * cell + cell / 2; };
        const BlockPos anchor{snap(eye.block.x), snap(eye.block.y), snap(eye.block.z)};
        const bool redraw = anchor != cascade.anchor || inputs.toLightSource != cascade.light ||
                            (cascade.revision != inputs.revision && (inputs.catchUp || index == turn_));
        if (redraw) {
            constexpr std::int64_t kWrap = (1 << 24) - 1;
            const glm::dvec3 place = glm::dmat3(toLight) * glm::dvec3(anchor.x & kWrap, anchor.y, anchor.z & kWrap);
            cascade = {anchor, glm::mod(place, 2.0 * radius / size_), inputs.toLightSource, inputs.revision};
        }
        const Vector3 toAnchor = eye.to(cascade.anchor);
        const glm::vec3 shift = cascade.nudge - glm::mat3(toLight) * glm::vec3(toAnchor[0], toAnchor[1], toAnchor[2]);
        maps.uniforms.cascades[index] = {shift, 1 / radius};
        current_ = current_ && cascade.revision == inputs.revision;
        if (redraw) drawMap(index, terrain, inputs, squeeze(index) * glm::translate(glm::mat4(1), shift) * toLight);
    }
    return maps;
}

ShadowUniforms ShadowMaps::raisedBy(double blocks) const {
    ShadowUniforms raised = uniforms;
    for (glm::vec4& cascade : raised.cascades) cascade += raised.toLight * glm::vec4(0, blocks, 0, 0);
    return raised;
}

}  // namespace yonder
