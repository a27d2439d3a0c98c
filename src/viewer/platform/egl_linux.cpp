#include "viewer/platform/egl_linux.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <optional>

#include "viewer/gl/api_desktop.hpp"
#include "viewer/gl/software.hpp"
#include "yonder/base/output_file.hpp"
#include "yonder/base/system.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"

namespace yonder::egl {
namespace {

// These types and numbers are from EGL's registry. They are repeated here so that the build needs no EGL headers.
using Boolean = unsigned;
using Int = std::int32_t;
constexpr unsigned kPlatformDevice = 0x313F, kOpenGlApi = 0x30A2;
constexpr Int kEndOfList = 0x3038;
constexpr Int kSurfaceType = 0x3033, kPbufferBit = 0x1, kRenderableType = 0x3040, kOpenGlBit = 0x8;
constexpr Int kMajorVersion = 0x3098, kMinorVersion = 0x30FB, kProfileMask = 0x30FD, kCoreProfileBit = 0x1;
constexpr Int kContextFlags = 0x30FC, kDebugBit = 0x1;

constexpr std::string_view kCure =
    "install your GPU's OpenGL driver with its EGL library, or Mesa to draw in software (on Debian and Ubuntu, the "
    "packages libegl1 and libgl1-mesa-dri)";

GLADloadfunc loadLibrary() {
    // It is never closed, since drivers leave threads and exit handlers behind.
    void* const library = dlopen("libEGL.so.1", RTLD_LAZY);
    void* const lookUp = library != nullptr ? dlsym(library, "eglGetProcAddress") : nullptr;
    if (lookUp == nullptr)
        throw EnvironmentError(fmt::format("drawing without a display needs EGL ({}); {}", dlerror(), kCure));
    return reinterpret_cast<GLADloadfunc>(lookUp);
}

/// Calls one of EGL's functions. The arguments must have the types of its parameters.
template <class Result, class... Arguments>
Result call(const char* name, Arguments... arguments) {
    const GLADapiproc function = findFunction(name);
    if (function == nullptr) throw EnvironmentError(fmt::format("this EGL has no {}; {}", name, kCure));
    return reinterpret_cast<Result (*)(Arguments...)>(function)(arguments...);
}

/// The same, for a function that returns zero or null when it fails.
template <class Result, class... Arguments>
Result callOrThrow(const char* name, Arguments... arguments) {
    // Looking a function up may clear EGL's error, so this one is looked up first.
    const auto lastError = reinterpret_cast<Int (*)()>(findFunction("eglGetError"));
    const auto result = call<Result>(name, arguments...);
    if (result == Result{}) throw EnvironmentError(fmt::format("{} failed with error {:#x}", name, lastError()));
    return result;
}

void closeDisplay(void* display) {
    if (call<void*>("eglGetCurrentDisplay") == display)
        call<Boolean>("eglMakeCurrent", display, nullptr, nullptr, nullptr);
    call<Boolean>("eglTerminate", display);
}

void* chooseConfig(void* display) {
    // The default is a config for windows, and a device has none of those.
    constexpr std::array kAttributes{kSurfaceType, kPbufferBit, kRenderableType, kOpenGlBit, kEndOfList};
    void* config = nullptr;
    Int count = 0;
    callOrThrow<Boolean>("eglChooseConfig", display, kAttributes.data(), &config, Int{1}, &count);
    if (count == 0) throw EnvironmentError("the driver has OpenGL ES only");
    return config;
}

std::string listOf(const std::vector<std::string>& items) {
    return items.empty() ? "EGL lists no device" : fmt::format("{}", fmt::join(items, "; "));
}

}  // namespace

GLADapiproc findFunction(const char* name) {
    static const GLADloadfunc lookUp = loadLibrary();
    return lookUp(name);
}

std::vector<Device> listDevices() {
    constexpr Int kMostDevices = 64;
    std::array<void*, kMostDevices> handles{};
    Int count = 0;
    if (call<Boolean>("eglQueryDevicesEXT", kMostDevices, handles.data(), &count) == 0) return {};
    std::vector<Device> devices(count);
    for (Int i = 0; i < count; ++i) devices[i] = {handles[i]};
    return devices;
}

Context::Context(Device device, ContextKind kind)
    : display_(callOrThrow<void*>("eglGetPlatformDisplayEXT", kPlatformDevice, device.handle, nullptr), closeDisplay) {
    Int major = 0, minor = 0;
    callOrThrow<Boolean>("eglInitialize", display_.get(), &major, &minor);
    callOrThrow<Boolean>("eglBindAPI", kOpenGlApi);
    const Int flags = kind == ContextKind::Debug ? kDebugBit : 0;
    const std::array attributes{kMajorVersion, 3,     kMinorVersion, 3, kProfileMask, kCoreProfileBit,
                                kContextFlags, flags, kEndOfList};
    context_ = callOrThrow<void*>("eglCreateContext", display_.get(), chooseConfig(display_.get()), nullptr,
                                  attributes.data());
    makeCurrent();
}

void Context::makeCurrent() {
    // EGL_KHR_create_context lets a context of OpenGL 3.0 or later be current with no surface.
    callOrThrow<Boolean>("eglMakeCurrent", display_.get(), nullptr, nullptr, context_);
    rendererName_ = gl::loadFunctions(findFunction);
}

std::string requestedRenderer() {
    return os::environment("YONDER_RENDERER").value_or("");
}

// A device is judged by its renderer's name, which only a context can tell. What EGL says of the device is not enough,
// since Mesa may serve a GPU that it has no driver for in software.
Context openBestContext(ContextKind kind) {
    const std::string requested = requestedRenderer();
    const auto isWanted = [&](const std::string& name) {
        return requested.empty() ? !gl::isSoftwareRenderer(name)
                                 : lowerCase(name).find(lowerCase(requested)) != std::string::npos;
    };
    std::optional<Context> software;
    std::vector<std::string> names, failures;
    for (const Device device : listDevices()) {
        try {
            Context context(device, kind);
            if (isWanted(context.rendererName())) return context;
            names.push_back(context.rendererName());
            if (requested.empty() && !software) software.emplace(std::move(context));
        } catch (const EnvironmentError& error) {
            failures.emplace_back(error.what());
        }
    }
    if (names.empty()) {
        throw EnvironmentError(
            fmt::format("no driver offers OpenGL 3.3 without a display ({}); {}", listOf(failures), kCure));
    }
    if (!software) {
        throw EnvironmentError(fmt::format("YONDER_RENDERER is '{}'; it must be part of a renderer's name: {}",
                                           printable(requested), listOf(names)));
    }
    if (!failures.empty()) {
        warn(
            fmt::format("drawing in software, since a GPU could not be used ({}); check its driver, and that you may "
                        "open the files in /dev/dri",
                        listOf(failures)));
    }
    software->makeCurrent();
    return std::move(*software);
}

}  // namespace yonder::egl
