// On Linux, a context for drawing off screen comes from a hidden window if there is a display, so that a picture is
// drawn by the same GPU as the viewer. Otherwise it comes from EGL.

#include <optional>

#include "viewer/platform/egl_linux.hpp"
#include "viewer/platform/offscreen_context.hpp"
#include "viewer/platform/window.hpp"
#include "yonder/base/system.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

bool isDisplayNamed() {
    return !os::environment("DISPLAY").value_or("").empty() || !os::environment("WAYLAND_DISPLAY").value_or("").empty();
}

}  // namespace

/// Exactly one of the two is set.
struct OffscreenContext::Native {
    std::optional<Window> window;
    std::optional<egl::Context> eglContext;
};

OffscreenContext::OffscreenContext() : native_(std::make_unique<Native>()) {
    if (isDisplayNamed() && egl::requestedRenderer().empty()) {
        try {
            native_->window.emplace(64, 64, false);
        } catch (const EnvironmentError&) {
            // A display may have closed, or be forwarded over ssh without OpenGL 3.3. EGL can still draw.
            native_->window.reset();
        }
    }
    if (!native_->window) native_->eglContext.emplace(egl::openBestContext());
}

OffscreenContext::~OffscreenContext() = default;

const std::string& OffscreenContext::rendererName() const {
    return native_->window ? native_->window->rendererName() : native_->eglContext->rendererName();
}

}  // namespace yonder
