#include "view.glsl"
#include "quad.glsl"

void main() { gl_Position = toClip * vec4(pullCorner().position, 1.0); }
