#include "view.glsl"

out vec3 direction;

// One triangle that covers the screen, at the far plane.
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
    direction = mat3(clipToRay) * vec3(corner, 1.0);
    gl_Position = vec4(corner, 1.0, 1.0);
}
