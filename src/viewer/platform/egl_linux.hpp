#pragma once

#include <memory>
#include <string>
#include <vector>

#include "viewer/gl/api.hpp"

// OpenGL with no display server, through EGL's device platform (EGL_EXT_platform_device). libEGL is loaded on first
// use, so the program starts without it. Every failure throws EnvironmentError.
namespace yonder::egl {

/// A GPU, or Mesa's software renderer.
struct Device {
    void* handle;
};

/// The devices of every installed driver.
std::vector<Device> listDevices();

/// Looks up a function of EGL or OpenGL by its name.
GLADapiproc findFunction(const char* name);

/// A debug context reports what the driver has to say, such as statistics about shaders.
enum class ContextKind { Plain, Debug };

/// An OpenGL 3.3 core context on one device. It has no default framebuffer, so it draws only into textures. A new one
/// is current. A device can have only one at a time.
class Context {
public:
    explicit Context(Device device, ContextKind kind = ContextKind::Plain);

    /// Also loads OpenGL's functions for it.
    void makeCurrent();

    [[nodiscard]] const std::string& rendererName() const { return rendererName_; }

private:
    std::unique_ptr<void, void (*)(void*)> display_;  ///< An EGLDisplay. Closing it destroys the context too.
    void* context_ = nullptr;
    std::string rendererName_;
};

/// The part of a renderer's name by which the user has chosen a device, in YONDER_RENDERER. It may be empty.
std::string requestedRenderer();

/// Returns a current context on the device that the user has chosen. With no choice, it takes the first GPU that
/// works, or else a software renderer.
Context openBestContext(ContextKind kind = ContextKind::Plain);

}  // namespace yonder::egl
