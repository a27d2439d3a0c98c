#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Temporal anti-aliasing, which makes the picture out of many frames. In motion, each frame is blended into the
/// history. At rest, a few frames are averaged by themselves, and the history fades into that average. So a picture at
/// rest does not depend on how the camera got there.
class TemporalPass {
public:
    explicit TemporalPass(Programs& programs) : screen_(programs) {}

    /// Blends in a frame that was drawn `from` there, to make up about `share` of the picture. If there is no history,
    /// it makes up all of it.
    void add(GLuint frame, const Viewpoint& from, float share);

    /// Adds the frame to the average at rest. Sample 0 starts a new average.
    void addAtRest(GLuint frame, const Viewpoint& from);
    void fadeToRest(const StreamView& camera, float share);

    void forget() { pastCamera_.reset(); }

    /// Whether a camera is near enough to the last one for the history to be of use.
    [[nodiscard]] bool hasHistoryFor(const StreamView& camera) const;

    [[nodiscard]] GLuint texture() const { return pictures_[0].texture(); }

private:
    void blend(GLuint texture, gl::Target& target, const StreamView& camera, float share);

    Screen screen_;
    UniformBuffer<TemporalUniforms> uniforms_;
    std::array<gl::Target, 2> pictures_;  ///< The newest first.
    gl::Target atRest_;
    std::optional<StreamView> pastCamera_;
};

}  // namespace yonder
