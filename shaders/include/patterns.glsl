// Reads the layers of src/viewer/render/art/land_patterns.hpp.
uniform sampler2DArray patterns;

const int kGrainLayer = 0, kCrownLayer = 1;

vec4 patternAt(vec2 texel, int layer) {
    return texelFetch(patterns, ivec3(ivec2(floor(texel)) & (PATTERN_SIDE - 1), layer), 0);
}
