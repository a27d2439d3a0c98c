#include "frame.glsl"
#include "exposure.glsl"

uniform sampler2D exposurePicture;
flat out vec3 nearExposure, farExposure;
flat out float farness;  // How much each block of range counts towards being far.

// One triangle that covers the screen.
void main() {
    const vec3 kInShade = vec3(1.06, 1.0, 0.87);  // An eye that has adapted to shade stops seeing it as blue.
    const float kOnFarLight = 0.4, kFar = 2500.0, kUnfaded = 0.7;
    farness = 1.0 / min(kFar, kUnfaded * viewDistance);  // Land that has faded away must not differ from the sky.
    float exposure = unpackExposure(texelFetch(exposurePicture, ivec2(0), 0).r);
    nearExposure = exposure > 1.0 ? pow(vec3(exposure), kInShade) : vec3(exposure);
    farExposure = vec3(min(exposure, pow(exposure, kOnFarLight)));
    gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 1.0, 1.0);
}
