#pragma once

#include <memory>
#include <string>

namespace yonder {

/// A current OpenGL context for drawing into textures, with nothing shown on a screen. It cannot exist at the same time
/// as a Window. The build takes offscreen_linux.cpp, which needs no display, or else offscreen_desktop.cpp.
class OffscreenContext {
public:
    /// Throws EnvironmentError if no driver offers OpenGL 3.3.
    OffscreenContext();
    ~OffscreenContext();
    OffscreenContext(const OffscreenContext&) = delete;
    OffscreenContext& operator=(const OffscreenContext&) = delete;

    /// What the driver calls itself, such as "llvmpipe (LLVM 15.0.6, 256 bits)".
    [[nodiscard]] const std::string& rendererName() const;

private:
    struct Native;

    std::unique_ptr<Native> native_;
};

}  // namespace yonder
