#include "viewer/explorer/picture_previews.hpp"

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

constexpr Pixel kPreviewSea{52, 104, 164}, kPreviewRiver{120, 210, 250};

/// Returns an image in the shape of a picture, whose pixels are `colourAt(x, y)` of the picture's nearest.
template <class ColourAt>
Image previewOf(pictures::Shape shape, ColourAt colourAt) {
    constexpr int kLongestSide = 640;
    const int side = std::min(shape.longerSide(), int{kLongestSide});
    Image image(std::max(shape.width * side / shape.longerSide(), 1),
                std::max(shape.height * side / shape.longerSide(), 1));
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x)
            image.at(x, y) = colourAt(x * shape.width / image.width, y * shape.height / image.height);
    }
    return image;
}

/// `height` is from 0 to 1.
Pixel colourOfLand(float height, float light) {
    constexpr std::array<Pixel, 4> kTints{{{104, 160, 84}, {190, 184, 108}, {150, 116, 84}, {240, 240, 240}}};
    const float place = saturate(height) * (kTints.size() - 1.001F);
    const auto band = static_cast<std::size_t>(place);
    Pixel colour{};
    for (std::size_t channel = 0; channel < colour.size(); ++channel) {
        const float tint = mix(kTints[band][channel], kTints[band + 1][channel], place - static_cast<float>(band));
        colour[channel] = static_cast<std::uint8_t>(std::min(tint * light, 255.0F));
    }
    return colour;
}

/// Paints a point of a river, wide enough to show when the image is drawn at half its size.
void dab(Image& image, int x, int y) {
    const int radius = std::max(image.width, image.height) / 400;
    for (int row = std::max(y - radius, 0); row <= std::min(y + radius, image.height - 1); ++row) {
        for (int column = std::max(x - radius, 0); column <= std::min(x + radius, image.width - 1); ++column)
            image.at(column, row) = kPreviewRiver;
    }
}

}  // namespace

Image previewOfSource(const pictures::DecodedPicture& picture) {
    const int square = picture.samples.longerSide() / 40 + 1;
    return previewOf(picture.samples, [&](int x, int y) {
        const pictures::Rgba colour = picture.samples.clamped(x, y).colour;
        const std::uint8_t chequer = (x / square + y / square) % 2 == 0 ? 200 : 170;
        return pictures::isClear(colour) ? Pixel{chequer, chequer, chequer} : Pixel{colour[0], colour[1], colour[2]};
    });
}

Image previewOfLand(const PlacedPicture& placed) {
    constexpr float kShading = 0.012F, kDeepestShade = 0.35F;
    const Greys& greys = placed.picture->greys();
    const pictures::Shape shape{greys.width, greys.height};
    const float sea = placed.sea * Greys::kWhite + 0.5F;
    const auto heightAt = [&](int x, int y) {
        return (static_cast<float>(greys.values[shape.indexNear(x, y)]) - sea) / (Greys::kWhite - sea + 1);
    };
    Image image = previewOf(shape, [&](int x, int y) {
        if (heightAt(x, y) <= 0) return kPreviewSea;
        const float rise = (saturate(heightAt(x + 1, y + 1)) - heightAt(x, y)) * static_cast<float>(shape.longerSide());
        return colourOfLand(heightAt(x, y), 1 + std::clamp(rise * kShading, -kDeepestShade, kDeepestShade));
    });
    for (const PictureRiver& river : placed.rivers) {
        for (std::size_t i = 1; i < river.size(); ++i) {
            const ColumnPos from = river[i - 1], way{river[i].x - from.x, river[i].z - from.z};
            const std::int64_t steps = std::abs(way.x) + std::abs(way.z) + 1;
            for (std::int64_t step = 0; step <= steps; ++step) {
                dab(image, static_cast<int>((from.x + way.x * step / steps) * image.width / shape.width),
                    static_cast<int>((from.z + way.z * step / steps) * image.height / shape.height));
            }
        }
    }
    return image;
}

}  // namespace yonder
