#include "viewer/render/noise_textures.hpp"

#include <cmath>
#include <vector>

#include "yonder/base/shaping.hpp"
#include "yonder/exports/palette.hpp"
#include "yonder/noise/noise.hpp"

namespace yonder {
namespace {

constexpr int kTexels = 16;

struct Paint {
    float shade;  ///< Brighter or darker than the block's colour, as a share of it.
    bool accent = false;
};

Paint paintTexel(const std::string& pattern, std::uint64_t seed, const Noise& blotches, int x, int y) {
    const auto speck = [&](int u, int v) { return toSigned(worldHash<2>(seed, {u, v})); };
    const auto blotch = [&](int u, int v) { return blotches.at<2>({u, v}); };
    const float grit = speck(x, y);
    if (pattern == "rock") return {blotch(x, y * 2) * 0.5F + grit * 0.09F};
    if (pattern == "pebbles") return {speck((x + y / 2 % 2) / 2 + 99, y / 2) * 0.26F + grit * 0.08F};
    if (pattern == "turf") return {blotch(x * 2, y * 2) * 0.25F + grit * 0.17F};
    if (pattern == "powder") return {blotch(x, y) * 0.06F + grit * 0.025F};
    if (pattern == "bark") return {speck(x + 99, (y + x * 5) / 7) * 0.33F + grit * 0.08F};
    if (pattern == "leaves") return {blotch(x * 3, y * 3) * 1.1F + grit * 0.22F};
    if (pattern == "ore") return {grit * 0.14F, blotch(x * 2, y * 2) > 0.17F};
    if (pattern == "boards") return {y % 4 == 0 ? -0.4F : speck(x / 9 + 99, y) * 0.1F + speck(199, y / 4) * 0.12F};
    if (pattern == "panes") return {grit * 0.04F, x % 15 == 0 || y % 15 == 0 || x / 2 == 4 || y == 8};
    if (pattern == "tiles") {
        const int shifted = (x + y / 4 * 4) % kTexels;
        return {y % 4 == 0 || shifted % 8 == 0 ? -0.38F : speck(shifted / 8 + 99, y / 4) * 0.18F + grit * 0.06F};
    }
    return {blotch(x, y) * 0.1F + grit * 0.08F};
}

void paintVariant(const BlockLook& look, std::uint64_t seed, std::vector<std::uint8_t>& out) {
    const Noise blotches(seed, {.octaves = 2, .wavelength = 7});
    std::array<Paint, kTexels * kTexels> paints{};
    float mean = 0;
    for (int i = 0; i < kTexels * kTexels; ++i) {
        paints[i] = paintTexel(look.pattern, seed, blotches, i % kTexels, i / kTexels);
        mean += paints[i].shade / (kTexels * kTexels);
    }
    for (const Paint& paint : paints) {
        for (const float channel : paint.accent ? look.accent : look.colour)
            out.push_back(toSrgb(channel * (1 + paint.shade - mean)));
        out.push_back(static_cast<std::uint8_t>(look.tint * 255));
    }
}

/// Along X, Z and Y, which is the order of a texture's axes.
using Extent = std::array<int, 3>;

/// Cross-fades the noise with copies of itself one period away. Weights whose squares sum to 1 keep its contrast.
std::vector<float> tiling(const Noise& noise, Extent size) {
    const auto [width, rows, layers] = size;
    std::vector<float> sum(static_cast<std::size_t>(width) * rows * layers), copy(sum.size());
    for (int corner = 0; corner < (layers > 1 ? 8 : 4); ++corner) {
        const auto weights = [&](int bit, int count) {
            std::vector<float> result(count, 1);
            for (int i = 0; i < count && count > 1; ++i) {
                const float share = smoothStep(0, static_cast<float>(count), static_cast<float>(i));
                result[i] = std::sqrt((corner & bit) != 0 ? 1 - share : share);
            }
            return result;
        };
        const std::vector<float> xs = weights(1, width), ys = weights(2, rows), zs = weights(4, layers);
        const int x0 = (corner & 1) * width, y0 = (corner >> 2) * layers, z0 = (corner >> 1 & 1) * rows;
        layers > 1 ? noise.fill(Grid<3>{{x0, y0, z0}, {width, layers, rows}}, copy)
                   : noise.fill(Grid<2>{{x0, z0}, {width, rows}}, copy);
        for (int line = 0; line < rows * layers; ++line) {
            const float weight = ys[line % rows] * zs[line / rows];
            for (int x = 0; x < width; ++x) sum[line * width + x] += copy[line * width + x] * xs[x] * weight;
        }
    }
    return sum;
}

}  // namespace

gl::Texture makeBlockTextures() {
    std::vector<std::uint8_t> texels;
    for (int layer = 0; layer < kBlockCount * kTextureVariants; ++layer)
        paintVariant(palette().blocks[layer / kTextureVariants], layer, texels);
    gl::Texture texture;
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture.id());
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_SRGB8_ALPHA8, kTexels, kTexels, kBlockCount * kTextureVariants, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, texels.data());
    glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_NEAREST_MIPMAP_LINEAR, GL_NEAREST, GL_REPEAT);
    return texture;
}

gl::Texture makeCloudMap() {
    constexpr int kSide = 1024;
    constexpr float kWeatherShare = 0.42F, kClearSky = 0.1F;
    std::vector<float> cover =
        tiling(Noise(15, {.octaves = 4, .wavelength = 34, .persistence = 0.5F}), {kSide, kSide, 1});
    const std::vector<float> weather = tiling(Noise(12, {.octaves = 2, .wavelength = 190}), {kSide, kSide, 1});
    for (std::size_t i = 0; i < cover.size(); ++i) cover[i] += weather[i] * kWeatherShare - kClearSky;
    gl::Texture texture;
    glBindTexture(GL_TEXTURE_2D, texture.id());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, kSide, kSide, 0, GL_RED, GL_FLOAT, cover.data());
    gl::setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_REPEAT);
    return texture;
}

gl::Texture makeNoiseVolume() {
    constexpr Extent kVolume{128, 128, 16};
    constexpr float kGain = 1.2F;
    std::vector<std::uint8_t> texels(kVolume[0] * kVolume[1] * kVolume[2] * 4);
    const std::array noises{Noise(11, {.octaves = 4, .wavelength = 16, .persistence = 0.55F}),
                            Noise(13, {.octaves = 2, .wavelength = 6}), Noise(14, {.octaves = 2, .wavelength = 6})};
    for (std::size_t channel = 0; channel < noises.size(); ++channel) {
        const std::vector<float> values = tiling(noises[channel], kVolume);
        for (std::size_t i = 0; i < values.size(); ++i)
            texels[i * 4 + channel] = static_cast<std::uint8_t>(saturate(0.5F + values[i] * kGain) * 255);
    }
    gl::Texture texture;
    glBindTexture(GL_TEXTURE_3D, texture.id());
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, kVolume[0], kVolume[1], kVolume[2], 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 texels.data());
    gl::setSampling(GL_TEXTURE_3D, GL_LINEAR, GL_LINEAR, GL_REPEAT);
    return texture;
}

}  // namespace yonder
