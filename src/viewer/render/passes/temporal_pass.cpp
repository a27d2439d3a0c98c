#include "viewer/render/passes/temporal_pass.hpp"

#include "viewer/render/common/from_eye.hpp"

namespace yonder {

bool TemporalPass::hasHistoryFor(const StreamView& camera) const {
    constexpr std::int64_t kFurthestMove = 2000;
    if (!pastCamera_ || pastCamera_->width != camera.width || pastCamera_->height != camera.height) return false;
    const BlockPos past = pastCamera_->pose.block, now = camera.pose.block;
    return areWithin(past.x, now.x, kFurthestMove) && areWithin(past.y, now.y, kFurthestMove) &&
           areWithin(past.z, now.z, kFurthestMove);
}

void TemporalPass::add(GLuint frame, const Viewpoint& from, float share) {
    const StreamView& camera = from.camera;
    TemporalUniforms uniforms{glm::mat4(1), {}, 1, {from.width, from.height}, from.jitter()};
    if (hasHistoryFor(camera)) {
        const Pose& past = pastCamera_.value().pose;
        const Vector3 toBlock = past.to(camera.pose.block), within = camera.pose.fraction;
        uniforms.toPastClip = viewProjection(camera, past, 1, 2);
        uniforms.moved = {toBlock[0] + within[0], toBlock[1] + within[1], toBlock[2] + within[2]};
        uniforms.newShare = share;
    }
    uniforms_.set(uniforms);
    std::swap(pictures_[0], pictures_[1]);
    for (gl::Target& picture : pictures_) picture.allocate({camera.width, camera.height, lightFormat()});
    bindTexture(Unit::PastPicture, GL_TEXTURE_2D, pictures_[1].texture());
    screen_.filter(ProgramName::Temporal, frame, pictures_[0], camera);
    pastCamera_ = camera;
}

/// Blends the texture's colours into `target`. The range, which is in alpha, replaces the old one unblended.
void TemporalPass::blend(GLuint texture, gl::Target& target, const StreamView& camera, float share) {
    target.allocate({camera.width, camera.height, lightFormat()});
    const gl::Blended blended(share);
    screen_.filter(ProgramName::Copy, texture, target, camera);
}

void TemporalPass::addAtRest(GLuint frame, const Viewpoint& from) {
    blend(frame, atRest_, from.camera, 1 / static_cast<float>(from.sample + 1));
}

void TemporalPass::fadeToRest(const StreamView& camera, float share) {
    blend(atRest_.texture(), pictures_[0], camera, share);
    pastCamera_ = camera;
}

}  // namespace yonder
