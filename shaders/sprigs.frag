// Notes a pixel of a sprig in the form that sprigHit, in hit.glsl, reads.
uniform sampler2DArray sprigTextures;

in vec2 uv;
in vec3 position;
flat in int layer;
flat in uint slotAndBlock;
out uvec2 fragment;

void main() {
    vec4 texel = texelFetch(sprigTextures, ivec3(min(uv, 0.999) * float(SPRIG_TEXELS), layer), 0);
    if (texel.a == 0.0) discard;
    uvec3 colour = uvec3(sqrt(texel.rgb) * 31.0 + 0.5) << uvec3(16, 21, 26);
    uint range = uint(min(length(position) * 256.0, 65535.0));
    uint height = layer >= FIRST_SPRAY * VARIANTS ? 127u : uint(uv.y * 126.0);
    fragment = uvec2(range | colour.r | colour.g | colour.b | 1u << 31, slotAndBlock | 1u | height << 9 | uint(texel.a) << 16);
}
