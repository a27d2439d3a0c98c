#include "opening.glsl"

uniform sampler2D openingPicture;
flat out float opening;

// One triangle that covers the screen.
void main() {
    opening = unpackOpening(texelFetch(openingPicture, ivec2(0), 0).r);
    gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 1.0, 1.0);
}
