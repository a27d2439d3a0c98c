// Builds every program at every quality on whichever driver EGL finds, with no display. For each it prints its name,
// and what the driver said of it. See scripts/check-gpus.

#include <fmt/format.h>

#include "viewer/platform/egl_linux.hpp"
#include "viewer/render/passes/programs.hpp"

namespace yonder {
namespace {

void printDriversMessages() {
    constexpr GLenum kOutput = 0x92E0, kSynchronous = 0x8242;
    using Listener = void (*)(GLenum, GLenum, GLuint, GLenum, GLsizei, const char*, const void*);
    const Listener print = [](GLenum, GLenum, GLuint, GLenum, GLsizei, const char* message, const void*) {
        fmt::print("{}\n", message);
    };
    reinterpret_cast<void (*)(Listener, const void*)>(egl::findFunction("glDebugMessageCallback"))(print, nullptr);
    reinterpret_cast<void (*)(GLenum, GLenum, GLenum, GLsizei, const GLuint*, GLboolean)>(
        egl::findFunction("glDebugMessageControl"))(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_TRUE);
    glEnable(kOutput);
    glEnable(kSynchronous);
}

void linkAll() {
    const egl::Context context = egl::openBestContext(egl::ContextKind::Debug);
    printDriversMessages();
    fmt::print("renderer {}\n", context.rendererName());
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
