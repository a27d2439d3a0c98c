#include "view.glsl"
#include "quad.glsl"
#include "corner.glsl"

void main() {
    gl_Position = toClip * vec4(pullCorner().position, 1.0);
    gl_Position.z = max(gl_Position.z, -1.0);  // What is nearer the light than the map reaches still casts its shadow.
}
