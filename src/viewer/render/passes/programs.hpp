#pragma once

#include <optional>

#include "viewer/render/passes/shaders.hpp"

namespace yonder {

enum class ProgramName {
    Faces,
    Sprigs,
    Shadow,
    DappledShadow,
    Clouds,
    Sort,
    Sky,
    WetSky,
    Ground,
    WetGround,
    Temporal,
    Copy,
    Tally,
    Adapt,
    Brightness,
    Blur,
    Finish,
    PlainFinish,
    InspectedGround,
    CountingClouds  // These two are seldom wanted, and wait until they are.
};
inline constexpr int kProgramCount = static_cast<int>(ProgramName::CountingClouds) + 1;

/// The shader programs of one quality. All are handed to the driver before any is waited for, so that it can build them
/// side by side, and while frames of another quality are drawn.
class Programs {
public:
    explicit Programs(Quality quality);

    [[nodiscard]] Quality quality() const { return quality_; }

    /// Whether `finish` would not have to wait. A driver that cannot tell says yes.
    [[nodiscard]] bool areBuilt() const;

    /// Waits for those that have been started. Throws EnvironmentError if the driver has refused one.
    void finish();

    /// Builds it if that has not been done. Throws likewise.
    GLuint operator[](ProgramName name);

private:
    struct Build {
        gl::Program program;
        gl::Object<gl::ShaderKind<GL_VERTEX_SHADER>> vertex;
        gl::Object<gl::ShaderKind<GL_FRAGMENT_SHADER>> fragment;
        bool finished = false;
    };

    Build& start(ProgramName name);

    Quality quality_;
    int subpixelBits_ = gl::queryLimit(GL_SUBPIXEL_BITS);
    std::array<std::optional<Build>, kProgramCount> builds_;
};

}  // namespace yonder
