#include <emscripten/html5.h>

#include "viewer/gl/api.hpp"

// These are in assets/web/bridge.js.
extern "C" void pageProvokeWithFirstVertex();
extern "C" void pageDrawParts(const GLsizei* counts, const void* const* offsets, GLsizei parts);

namespace yonder::gl {
namespace {

bool enable(const char* extension) {
    return emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), extension) != 0;
}

struct Extensions {
    bool floatTargets = false, multiDraw = false, timers = false, buildsAside = false;
} extensions;

}  // namespace

void enableExtensions() {
    pageProvokeWithFirstVertex();
    extensions = {enable("EXT_color_buffer_float") || enable("EXT_color_buffer_half_float"), enable("WEBGL_multi_draw"),
                  enable("EXT_disjoint_timer_query_webgl2"), enable("KHR_parallel_shader_compile")};
}

Abilities abilities() {
    return {Dialect::Web, extensions.floatTargets, extensions.timers, extensions.buildsAside};
}

void setDepthRange(double first, double last) {
    glDepthRangef(static_cast<float>(first), static_cast<float>(last));
}

int drawParts(std::span<const GLsizei> counts, std::span<const void* const> offsets) {
    const auto parts = static_cast<GLsizei>(counts.size());
    if (extensions.multiDraw) {
        pageDrawParts(counts.data(), offsets.data(), parts);
        return 1;
    }
    for (GLsizei i = 0; i < parts; ++i) glDrawElements(GL_TRIANGLES, counts[i], GL_UNSIGNED_INT, offsets[i]);
    return parts;
}

}  // namespace yonder::gl
