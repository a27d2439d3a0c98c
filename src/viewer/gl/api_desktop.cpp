#include "viewer/gl/api.hpp"

namespace yonder::gl {

// All that the web has as an extension is part of OpenGL 3.3.
void enableExtensions() {}

Abilities abilities() {
    return {Dialect::Desktop, true, true};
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
