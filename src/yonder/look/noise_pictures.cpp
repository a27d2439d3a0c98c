#include "yonder/look/noise_pictures.hpp"

#include <cmath>

#include "yonder/base/colour.hpp"
#include "yonder/base/shaping.hpp"
#include "yonder/terrain/relief/layers.hpp"

namespace yonder {

Image paintSamples(std::span<const float> samples, int width, float contrast) {
    Image image(width, static_cast<int>(samples.size()) / width);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        image.pixels[i].fill(static_cast<std::uint8_t>(saturate(samples[i] * contrast * 0.5F + 0.5F) * 255.99F));
    }
    return image;
}

Image paintLayer(const WorldSettings& settings, const ParameterGroup& group, const Grid<2>& grid) {
    constexpr float kContrast = 1.7F;  // Sums of octaves seldom come near their bounds.
    const Layer layer(settings, group.name, 0);
    if (group.dimensions == 2) return paintSamples(layer.sample(grid), grid.size[0], kContrast);
    std::vector<float> samples;
    const std::vector<float> zeros(static_cast<std::size_t>(grid.size[0]) * grid.size[1]);
    layer.sampleBox({grid.origin[0], 0, grid.origin[1]}, {grid.size[0], 1, grid.size[1]}, grid.step, samples,
                    std::array<std::span<const float>, 2>{zeros, zeros});
    return paintSamples(samples, grid.size[0], kContrast);
}

Image paintTileMap(const TileMapSettings& settings, int scale) {
    constexpr std::array<std::uint32_t, kTileNames.size()> kColours{0xB9C877, 0x8A8580, 0x2F6F3A, 0x3C82BE};
    const std::vector<Tile> tiles = makeTileMap(settings);
    Image image(settings.width * scale, settings.height * scale);
    for (int y = 0; y < settings.height; ++y) {
        for (int x = 0; x < settings.width; ++x) {
            const Colour colour = fromSrgb(kColours[static_cast<std::size_t>(tiles[y * settings.width + x])]);
            const float shade = 0.91F + 0.06F * static_cast<float>(worldHash<2>(settings.seed, {x, y}) % 4);
            const Pixel pixel = toPixel(colour, shade);
            for (int row = 0; row < scale; ++row) std::fill_n(&image.at(x * scale, y * scale + row), scale, pixel);
        }
    }
    return image;
}

}  // namespace yonder
