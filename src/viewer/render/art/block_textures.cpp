#include "viewer/render/art/block_textures.hpp"

#include <vector>

#include "viewer/render/art/texels.hpp"
#include "yonder/noise/noise.hpp"

namespace yonder {
namespace {

constexpr int kTexels = 16;  // Along the side of one variant.
constexpr int kLayerSide = 2 * kTexels;
static_assert(kTextureVariants == 2 * 2);

struct Paint {
    float shade;  ///< How much brighter or darker the texel is than the block's colour, as a share of that.
    bool accent = false;
};

Paint paintTexel(BlockPattern pattern, std::uint64_t seed, const Noise& blotches, int x, int y) {
    using enum BlockPattern;
    const auto speck = [&](int u, int v) { return toSigned(worldHash<2>(seed, {u, v})); };
    const auto blotch = [&](int u, int v) { return blotches.at<2>({u, v}); };
    const float grit = speck(x, y);
    if (pattern == Rock) return {blotch(x, y * 2) * 0.5F + grit * 0.09F};
    if (pattern == Pebbles) return {speck((x + y / 2 % 2) / 2 + 99, y / 2) * 0.26F + grit * 0.08F};
    if (pattern == Turf) return {blotch(x * 2, y * 2) * 0.25F + grit * 0.17F};
    if (pattern == Rows) return {(y % 8 < 3 ? -0.3F : 0.1F) + blotch(x * 2, y * 2) * 0.2F + grit * 0.12F};
    if (pattern == Powder) return {blotch(x, y) * 0.06F + grit * 0.025F};
    if (pattern == Bark) return {speck(x + 99, (y + x * 5) / 7) * 0.33F + grit * 0.08F};
    if (pattern == Leaves) return {blotch(x * 3, y * 3) * 1.1F + grit * 0.22F};
    if (pattern == Ore) return {grit * 0.14F, blotch(x * 2, y * 2) > 0.17F};
    if (pattern == Boards) return {y % 4 == 0 ? -0.4F : speck(x / 9 + 99, y) * 0.1F + speck(199, y / 4) * 0.12F};
    if (pattern == Panes) return {grit * 0.04F, x % 15 == 0 || y % 15 == 0 || x / 2 == 4 || y == 8};
    if (pattern == Tiles) {
        const int shifted = (x + y / 4 * 4) % kTexels;
        return {y % 4 == 0 || shifted % 8 == 0 ? -0.38F : speck(shifted / 8 + 99, y / 4) * 0.18F + grit * 0.06F};
    }
    return {blotch(x, y) * 0.1F + grit * 0.08F};
}

/// `out` starts at the variant's first texel, and its rows are kLayerSide apart.
void paintVariant(const BlockLook& look, std::uint64_t seed, std::span<Texel> out) {
    const Noise blotches(seed, {.octaves = 2, .wavelength = 7});
    std::array<Paint, kTexels * kTexels> paints{};
    float mean = 0;
    for (int i = 0; i < kTexels * kTexels; ++i) {
        paints[i] = paintTexel(look.pattern, seed, blotches, i % kTexels, i / kTexels);
        mean += paints[i].shade / (kTexels * kTexels);
    }
    for (int i = 0; i < kTexels * kTexels; ++i) {
        const Paint& paint = paints[i];
        const Pixel pixel = toPixel(paint.accent ? look.accent : look.colour, 1 + paint.shade - mean);
        out[i / kTexels * kLayerSide + i % kTexels] = {pixel[0], pixel[1], pixel[2], byteOfShare(look.tint)};
    }
}

}  // namespace

gl::Texture makeBlockTextures(const BlockTable& blocks) {
    constexpr std::size_t kLayerTexels = std::size_t{kLayerSide} * kLayerSide;
    std::vector<Texel> texels((static_cast<std::size_t>(blocks.ids().back()) + 1) * kLayerTexels);
    for (const Block id : blocks.ids()) {
        const auto layer = static_cast<std::size_t>(id);
        for (std::size_t variant = 0; variant < kTextureVariants; ++variant) {
            const std::size_t first = layer * kLayerTexels + (variant / 2 * kLayerSide + variant % 2) * kTexels;
            paintVariant(blocks[id].look, layer * kTextureVariants + variant, std::span(texels).subspan(first));
        }
    }
    gl::Texture texture = uploadLayers(GL_TEXTURE_2D_ARRAY, GL_SRGB8_ALPHA8, kLayerSide, texels);
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_NEAREST_MIPMAP_LINEAR, GL_NEAREST, GL_REPEAT);
    return texture;
}

}  // namespace yonder
