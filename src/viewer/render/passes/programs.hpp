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
    Classify,
    Sky,
    WetSky,
    Ground,
    WetGround,
    Temporal,
    Copy,
    Histogram,
    Adapt,
    Brightness,
    Blur,
    Finish,
    PlainFinish,
    InspectedGround,
    CountingClouds  // The last two are seldom wanted, and are not built until they are.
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

    /// Waits for the programs that have been started. Throws EnvironmentError if the driver has refused one.
    void finish();

    /// Returns a program, and first builds it if that has not been done. Throws as `finish` does.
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
