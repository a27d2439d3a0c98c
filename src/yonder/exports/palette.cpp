#include "yonder/exports/palette.hpp"

#include <toml++/toml.h>

#include <cmath>

#include "yonder/base/shaping.hpp"

namespace yonder {

Colour fromSrgb(std::uint32_t rgb) {
    Colour colour{};
    for (int i = 0; i < 3; ++i) {
        const float value = static_cast<float>(rgb >> (16 - 8 * i) & 255) / 255;
        colour[i] = value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    }
    return colour;
}

std::uint8_t toSrgb(float linear) {
    const float value = saturate(linear);
    return static_cast<std::uint8_t>(
        std::lround(255 * (value <= 0.0031308F ? value * 12.92F : 1.055F * std::pow(value, 1 / 2.4F) - 0.055F)));
}

Colour Palette::tinted(Block block, float tone) const {
    Colour colour = (*this)[block].colour;
    for (int i = 0; i < 3; ++i)
        colour[i] *= mix(1, (tone < 0 ? cold : parched)[i], std::abs(tone) * (*this)[block].tint);
    return colour;
}

const Palette& palette() {
    static const Palette loaded = [] {
        const toml::table file = toml::parse(paletteFiles().front().bytes);
        Palette result;
        for (std::size_t i = 0; i < 3; ++i) {
            result.cold[i] = file["tint"]["cold"][i].value<float>().value();
            result.parched[i] = file["tint"]["parched"][i].value<float>().value();
        }
        for (int id = 0; id < kBlockCount; ++id) {
            const auto entry = file["blocks"][blockName(static_cast<Block>(id))];
            result.blocks[id] = {fromSrgb(entry["colour"].value<std::uint32_t>().value()),
                                 fromSrgb(entry["accent"].value_or(0U)), entry["pattern"].value<std::string>().value(),
                                 entry["tint"].value_or(0.0F)};
        }
        return result;
    }();
    return loaded;
}

}  // namespace yonder
