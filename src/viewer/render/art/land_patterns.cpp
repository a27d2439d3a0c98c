#include "viewer/render/art/land_patterns.hpp"

#include <glm/glm.hpp>

#include "viewer/render/art/noise_textures.hpp"
#include "viewer/render/art/texels.hpp"

namespace yonder {
namespace {

void paintGrain(std::span<Texel> texels) {
    constexpr float kGain = 1.25F;
    for (std::size_t channel = 0; channel < 4; ++channel) {
        const Noise noise(21 + channel, {.octaves = 4, .wavelength = 22, .persistence = 0.75F});
        const std::vector<float> values = tilingNoise(noise, {kPatternSide, kPatternSide, 1});
        for (std::size_t i = 0; i < texels.size(); ++i) texels[i][channel] = byteOfShare(0.5F + values[i] * kGain);
    }
}

/// The texel of the canopy layer at a place. One tree stands in each square of a grid, as in the world's own woods.
Texel nearestTree(int x, int z) {
    constexpr int kSquare = 8 * kCrownTexels, kSquares = kPatternSide / kSquare;
    glm::vec2 nearest(kPatternSide);
    std::uint32_t random = 0;
    for (int i = 0; i < 9; ++i) {
        const glm::ivec2 square(x / kSquare + i % 3 - 1, z / kSquare + i / 3 - 1);
        const std::uint32_t hash = worldHash<2>(20, {square.x & (kSquares - 1), square.y & (kSquares - 1)});
        const glm::vec2 way = glm::ivec2(x, z) - square * kSquare - glm::ivec2(hash % kSquare, (hash >> 8) % kSquare);
        if (glm::length(way) >= glm::length(nearest)) continue;
        nearest = way;
        random = hash;
    }
    const glm::vec2 share = 0.5F + nearest / static_cast<float>(2 * kCrownReach * kCrownTexels);
    return {byteOfShare(share.x), byteOfShare(share.y), static_cast<std::uint8_t>(random >> 16),
            static_cast<std::uint8_t>(random >> 24)};
}

}  // namespace

gl::Texture makeLandPatterns() {
    constexpr int kArea = kPatternSide * kPatternSide;
    std::vector<Texel> texels(2 * kArea);
    paintGrain(std::span(texels).first(kArea));
    for (int i = 0; i < kArea; ++i) texels[kArea + i] = nearestTree(i % kPatternSide, i / kPatternSide);
    gl::Texture texture = uploadLayers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, kPatternSide, texels);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_NEAREST, GL_NEAREST, GL_REPEAT);
    return texture;
}

}  // namespace yonder
