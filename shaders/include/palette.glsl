// What each block is like: columns of assets/palette.toml. It matches PaletteUniforms in src/viewer/render/common/uniforms.hpp.
struct Look {
    vec3 glow;
    float grain;
    vec3 nightGlow;
    float through;
    int form;
    int under;
    int afar;
    float rock;
    vec3 colour;
    float tint;
    float pointed;
};

layout(std140) uniform Palette { Look looks[BLOCK_COUNT]; };
