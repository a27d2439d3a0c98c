// Where this pass looks from. It matches ViewUniforms in src/viewer/render/common/uniforms.hpp.
layout(std140) uniform View {
    mat4 toClip;
    mat4 clipToRay;
    ivec4 eyeBlock;  // The low 32 bits.
    vec3 eyeFraction;
    float pixelAngle;
    vec3 eye;       // X and Z wrap at NOISE_PERIOD, so that patterns stay steady at any distance from the origin.
    bool mirrored;  // While drawing the reflection in the water.
    vec2 pixelSize;
    float ditherShift;
};
