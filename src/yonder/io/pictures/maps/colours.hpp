#pragma once

#include "yonder/io/pictures/formats/decoded_picture.hpp"

// How the colours of a map compare, and what they usually stand for.
namespace yonder::pictures {

using Colours = Raster<Rgba>;

/// A colour as hue, chroma and lightness. The hue is in degrees, and the others are from 0 to 1.
struct Hcl {
    explicit Hcl(Rgba colour) {
        const float red = colour[0] / 255.0F, green = colour[1] / 255.0F, blue = colour[2] / 255.0F;
        light = std::max({red, green, blue});
        chroma = light - std::min({red, green, blue});
        const float per = 60 / std::max(chroma, 1e-6F);
        hue = light == red     ? (green - blue) * per
              : light == green ? 120 + (blue - red) * per
                               : 240 + (red - green) * per;
    }

    [[nodiscard]] bool isGrey() const { return chroma < 0.06F; }
    [[nodiscard]] bool isBlue() const { return !isGrey() && hue > 165 && hue < 262; }
    [[nodiscard]] bool isInk() const { return light < 0.3F && chroma < 0.2F; }
    [[nodiscard]] bool isWhite() const { return isGrey() && light > 0.9F; }
    [[nodiscard]] bool isGreen() const { return chroma > 0.12F && hue > 65 && hue <= 165; }

    /// Whether it could be blank paper or parchment.
    [[nodiscard]] bool isPaper() const {
        return light > 0.45F && (chroma < 0.15F || (hue > 15 && hue < 60 && chroma < 0.45F));
    }

    /// Whether it is a colour that only a political map gives to land: purple, pink, or a bright red or orange.
    [[nodiscard]] bool isUnnatural() const {
        return chroma > 0.12F && (hue >= 262 || hue < 0 || (hue < 22 && light > 0.8F && chroma > 0.25F));
    }

    float hue, chroma, light;
};

/// The largest difference in any channel, from 0 to 255. Clear pixels are all alike, and unlike every other.
inline int difference(Rgba a, Rgba b) {
    if (isClear(a) || isClear(b)) return isClear(a) == isClear(b) ? 0 : UINT8_MAX;
    return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

/// Whether two colours could be the same paint, in more or less light.
inline bool isSamePaint(Rgba a, Rgba b) {
    constexpr int kTolerance = 14;
    constexpr float kDimmest = 0.6F;
    if (isClear(a) || isClear(b)) return isClear(a) == isClear(b);
    const float ratio = std::clamp(shareOf(a[0] + a[1] + a[2] + 1, b[0] + b[1] + b[2] + 1), kDimmest, 1 / kDimmest);
    const auto isClose = [&](int channel) {
        return std::abs(static_cast<float>(a[channel]) - ratio * static_cast<float>(b[channel])) <= kTolerance;
    };
    return isClose(0) && isClose(1) && isClose(2);
}

/// A paint, and the share of some pixels that have it.
struct Commonest {
    Rgba colour{};
    float share = 0;
};

Commonest commonestPaint(const Colours& colours, std::span<const int> pixels);

/// Blurs each channel. Clear pixels stay clear.
Colours blurred(const Colours& colours, int radius);

/// The half width of the widest line that is still taken for a line, in pixels.
inline float lineRadius(Shape shape) {
    return std::max(2.5F, static_cast<float>(shape.longerSide()) / 100);
}

/// Water that is narrower than twice this is a river, or a line that is drawn in the sea's colour.
inline float riverRadius(Shape shape) {
    return std::max(1.5F, static_cast<float>(shape.longerSide()) / 220);
}

}  // namespace yonder::pictures
