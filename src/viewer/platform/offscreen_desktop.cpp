// On Windows and macOS, a context for drawing off screen comes from a hidden window.

#include "viewer/platform/offscreen_context.hpp"
#include "viewer/platform/window.hpp"

namespace yonder {

struct OffscreenContext::Native {
    Window window{64, 64, false};
};

OffscreenContext::OffscreenContext() : native_(std::make_unique<Native>()) {}

OffscreenContext::~OffscreenContext() = default;

const std::string& OffscreenContext::rendererName() const {
    return native_->window.rendererName();
}

}  // namespace yonder
