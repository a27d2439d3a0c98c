#include "frame.glsl"
#include "opening.glsl"

uniform sampler2D openingPicture;
flat out vec3 nearOpening, farOpening;
flat out float farness;  // Of each block of range.

// One triangle that covers the screen.
void main() {
    const vec3 kInShade = vec3(1.06, 1.0, 0.87);  // An eye that has opened stops seeing the shade as blue.
    const float kOnFarLight = 0.4, kFar = 2500.0, kUnfaded = 0.7;
    farness = 1.0 / min(kFar, kUnfaded * viewDistance);  // Land that has faded away must not differ from the sky.
    float opening = unpackOpening(texelFetch(openingPicture, ivec2(0), 0).r);
    nearOpening = opening > 1.0 ? pow(vec3(opening), kInShade) : vec3(opening);
    farOpening = vec3(min(opening, pow(opening, kOnFarLight)));
    gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 1.0, 1.0);
}
