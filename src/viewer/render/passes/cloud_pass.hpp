#pragma once

#include "viewer/gl/target.hpp"
#include "viewer/render/passes/screen_program.hpp"

namespace yonder {

/// Draws a view's clouds into a small picture, which later passes lay over whatever is behind them.
class CloudPass {
public:
    explicit CloudPass(Programs& programs) : program_(programs, ProgramName::Clouds), quality_(programs.quality()) {}

    /// Returns the picture's texture, which is good until the next call for the same side of the mirror.
    GLuint draw(const Viewpoint& from);

private:
    ScreenProgram program_;
    Quality quality_;
    gl::Target upright_, mirrored_;
};

/// Draws them with a shader that counts its texture fetches, and returns the sum.
std::size_t cloudFetches(Programs& programs, const Viewpoint& from);

}  // namespace yonder
