#include "viewer/gl/api_desktop.hpp"

#include <string_view>

#include "yonder/error.hpp"

namespace yonder::gl {

namespace {

bool buildsAside = false;

}  // namespace

std::string loadFunctions(GLADloadfunc findFunction) {
    if (gladLoadGL(findFunction) < GLAD_MAKE_VERSION(3, 3))
        throw EnvironmentError("Yonder needs OpenGL 3.3 or later, and could not load it");
    enableExtensions();
    return reinterpret_cast<const char*>(glGetString(GL_RENDERER));
}

// Float targets, timers and multi-draw are extensions in WebGL, but part of OpenGL 3.3.
void enableExtensions() {
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    GLint count = 0;
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    buildsAside = false;
    for (GLint i = 0; i < count; ++i) {
        const std::string_view name = reinterpret_cast<const char*>(glGetStringi(GL_EXTENSIONS, i));
        buildsAside = buildsAside || name.ends_with("_parallel_shader_compile");
    }
}

Abilities abilities() {
    return {Dialect::Desktop, true, true, buildsAside};
}

void setDepthRange(double first, double last) {
    glDepthRange(first, last);
}

int drawParts(std::span<const GLsizei> counts, std::span<const void* const> offsets) {
    glMultiDrawElements(GL_TRIANGLES, counts.data(), GL_UNSIGNED_INT, offsets.data(),
                        static_cast<GLsizei>(counts.size()));
    return 1;
}

}  // namespace yonder::gl
