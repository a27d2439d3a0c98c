// How each block of the world looks, by its id. BlockLook in src/yonder/terrain/blocks/block_type.hpp explains the
// members. The layout matches BlockLookUniforms in src/viewer/render/common/uniforms.hpp.
struct Look {
    vec3 glow;
    float grain;
    vec3 nightGlow;
    float translucency;
    vec3 colour;
    float tint;
    float rock;
    float pointed;
    int form;
    int underAndAfar;  // Two block ids, of 8 bits each.
};
layout(std140) uniform BlockLooks { Look looks[BLOCK_IDS]; };

int blockUnder(Look look) { return look.underAndAfar & 255; }
int blockAfar(Look look) { return look.underAndAfar >> 8; }
