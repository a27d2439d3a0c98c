#pragma once

#include "viewer/render/passes/screen.hpp"

namespace yonder {

/// Makes the picture out of many frames. In motion, each is added to the past. At rest, a few are averaged on their
/// own, and the past fades into that: so a picture at rest does not depend on how the camera got there.
class TemporalPass {
public:
    explicit TemporalPass(Programs& programs) : screen_(programs) {}

    /// `frame` was drawn `from` there, and makes up about `share` of the picture. With no past it makes up all.
    void add(GLuint frame, const Viewpoint& from, float share);

    /// Takes the frame into the average at rest, which sample 0 begins.
    void addAtRest(GLuint frame, const Viewpoint& from);
    void fadeToRest(const StreamView& camera, float share);

    void forget() { pastCamera_.reset(); }

    /// Whether a camera is near enough to the last one for the past to be of use.
    [[nodiscard]] bool remembers(const StreamView& camera) const;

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
