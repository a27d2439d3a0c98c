// Builds every program at every quality on whichever driver EGL finds, with no display. For each it prints its name,
// and what the driver said of it. See scripts/check-gpus.

#include <dlfcn.h>
#include <fmt/format.h>

#include "viewer/render/passes/programs.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

using FindFunction = GLADapiproc (*)(const char*);

/// EGL is loaded by name, and these few numbers are from its registry, so that no other build needs its headers.
FindFunction openContext() {
    constexpr int kSurfaceless = 0x31DD, kOpenGl = 0x30A2, kMajor = 0x3098, kMinor = 0x30FB, kDebug = 0x31B0,
                  kEnd = 0x3038;
    void* const egl = dlopen("libEGL.so.1", RTLD_NOW);
    if (egl == nullptr) throw EnvironmentError(dlerror());
    const auto find = reinterpret_cast<FindFunction>(dlsym(egl, "eglGetProcAddress"));
    const auto call = [&]<class... Arguments>(const char* name, Arguments... arguments) {
        return reinterpret_cast<void* (*)(Arguments...)>(find(name))(arguments...);
    };
    void* const display = call("eglGetPlatformDisplay", kSurfaceless, nullptr, nullptr);
    call("eglInitialize", display, nullptr, nullptr);
    call("eglBindAPI", kOpenGl);
    const std::array wishes{kMajor, 3, kMinor, 3, kDebug, 1, kEnd};
    void* const context = call("eglCreateContext", display, nullptr, nullptr, wishes.data());
    if (context == nullptr) throw EnvironmentError("the driver gave no context");
    call("eglMakeCurrent", display, nullptr, nullptr, context);
    return find;
}

void printDriversMessages(FindFunction find) {
    constexpr GLenum kOutput = 0x92E0, kSynchronous = 0x8242;
    using Listener = void (*)(GLenum, GLenum, GLuint, GLenum, GLsizei, const char*, const void*);
    const Listener print = [](GLenum, GLenum, GLuint, GLenum, GLsizei, const char* message, const void*) {
        fmt::print("{}\n", message);
    };
    reinterpret_cast<void (*)(Listener, const void*)>(find("glDebugMessageCallback"))(print, nullptr);
    reinterpret_cast<void (*)(GLenum, GLenum, GLenum, GLsizei, const GLuint*, GLboolean)>(
        find("glDebugMessageControl"))(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_TRUE);
    glEnable(kOutput);
    glEnable(kSynchronous);
}

void linkAll() {
    const FindFunction find = openContext();
    gladLoadGL(find);
    gl::enableExtensions();
    printDriversMessages(find);
    fmt::print("renderer {}\n", reinterpret_cast<const char*>(glGetString(GL_RENDERER)));
    for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High, Quality::Ultra}) {
        fmt::print("quality {}\n", kQualityNames[static_cast<std::size_t>(quality)]);
        Programs programs(quality);
        for (int name = 0; name < kProgramCount; ++name) {
            programs[static_cast<ProgramName>(name)];
            fmt::print("linked {}\n", name);
        }
    }
}

}  // namespace
}  // namespace yonder

int main() try {
    yonder::linkAll();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
