#include "yonder/exports/palette.hpp"

#include <toml++/toml.h>

#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/base/text.hpp"

namespace yonder {
namespace {

using PaletteNode = toml::node_view<const toml::node>;

Colour colourOf(PaletteNode list) {
    return {list[0].value_or(0.0F), list[1].value_or(0.0F), list[2].value_or(0.0F)};
}

Block blockNamed(std::string_view name) {
    int id = 0;
    while (blockName(static_cast<Block>(id)) != name) ++id;  // Past the last block, blockName throws.
    return static_cast<Block>(id);
}

BlockLook lookOf(PaletteNode blocks, Block block) {
    constexpr std::array<std::string_view, 3> kForms{"ground", "plant", "built"};
    constexpr float kUsualGrain = 0.09F;
    const PaletteNode row = blocks[blockName(block)];
    return {fromSrgb(row["colour"].value<std::uint32_t>().value()),
            fromSrgb(row["accent"].value_or(0U)),
            row["pattern"].value<std::string>().value(),
            row["tint"].value_or(0.0F),
            static_cast<BlockForm>(parseChoice("a block's form", row["form"].value_or(kForms[0]), kForms)),
            row["grain"].value_or(float{kUsualGrain}),
            blockNamed(row["under"].value_or(blockName(block))),
            colourOf(row["glow"]),
            colourOf(row["night_glow"])};
}

}  // namespace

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
        result.cold = colourOf(file["tint"]["cold"]);
        result.parched = colourOf(file["tint"]["parched"]);
        for (int id = 0; id < kBlockCount; ++id) result.blocks[id] = lookOf(file["blocks"], static_cast<Block>(id));
        return result;
    }();
    return loaded;
}

}  // namespace yonder
