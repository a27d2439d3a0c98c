// Notes a pixel of a sprig, for the shading pass to light.
#include "sprig_pixel.glsl"

uniform sampler2DArray sprigTextures;

in vec2 uv;
in vec3 position;
flat in int layer;
flat in uint slotAndBlock;
out uvec2 fragment;

void main() {
    vec4 texel = texelFetch(sprigTextures, ivec3(min(uv, 0.999) * float(SPRIG_TEXELS), layer), 0);
    if (texel.a == 0.0) discard;
    const float kTip = 126.0 / 127.0;
    float height = layer >= FIRST_TUFT * VARIANTS ? 1.0 : uv.y * kTip;
    fragment = packSprig(SprigPixel(length(position), texel.rgb, height, texel.a >= 1.0), slotAndBlock);
}
