// What each block is like: columns of assets/palette.toml. It matches PaletteUniforms in src/viewer/render/uniforms.hpp.
struct Look {
    vec3 glow;
    float grain;
    vec3 nightGlow;
    float padding;
    int form;
    int under;
};

layout(std140) uniform Palette { Look looks[BLOCK_COUNT]; };
