#include "viewer/render/art/noise_textures.hpp"

#include <cmath>

#include "viewer/render/art/texels.hpp"

namespace yonder {

/// Cross-fades the noise with copies of itself one period away. Weights whose squares sum to 1 keep its contrast.
std::vector<float> tilingNoise(const Noise& noise, std::array<int, 3> size) {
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

gl::Texture makeCloudMap() {
    constexpr int kSide = 1024;
    constexpr float kWeatherShare = 0.42F, kClearSky = 0.1F;
    std::vector<float> cover =
        tilingNoise(Noise(15, {.octaves = 4, .wavelength = 34, .persistence = 0.5F}), {kSide, kSide, 1});
    const std::vector<float> weather = tilingNoise(Noise(12, {.octaves = 2, .wavelength = 190}), {kSide, kSide, 1});
    for (std::size_t i = 0; i < cover.size(); ++i) cover[i] += weather[i] * kWeatherShare - kClearSky;
    gl::Texture texture;
    glBindTexture(GL_TEXTURE_2D, texture.id());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R16F, kSide, kSide, 0, GL_RED, GL_FLOAT, cover.data());
    gl::setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_REPEAT);
    return texture;
}

gl::Texture makeNoiseVolume() {
    constexpr std::array kVolume{128, 128, 16};
    constexpr float kGain = 1.2F;
    std::vector<Texel> texels(kVolume[0] * kVolume[1] * kVolume[2]);
    const std::array noises{Noise(11, {.octaves = 4, .wavelength = 16, .persistence = 0.55F}),
                            Noise(13, {.octaves = 2, .wavelength = 6}), Noise(14, {.octaves = 2, .wavelength = 6})};
    for (std::size_t channel = 0; channel < noises.size(); ++channel) {
        const std::vector<float> values = tilingNoise(noises[channel], kVolume);
        for (std::size_t i = 0; i < values.size(); ++i) texels[i][channel] = byteOfShare(0.5F + values[i] * kGain);
    }
    gl::Texture texture = uploadLayers(GL_TEXTURE_3D, GL_RGBA8, kVolume[0], texels);
    gl::setSampling(GL_TEXTURE_3D, GL_LINEAR, GL_LINEAR, GL_REPEAT);
    return texture;
}

}  // namespace yonder
