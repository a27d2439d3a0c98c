#include "yonder/look/palette.hpp"

#include <toml++/toml.h>

#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/base/text.hpp"

namespace yonder {
namespace {

using PaletteNode = toml::node_view<const toml::node>;

/// Systems differ in the last bit of `pow`. That is lost in rounding to a float, so exports have the same bytes on all.
float toLinear(double level) {
    const double value = level / 255;
    return static_cast<float>(value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4));
}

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
            colourOf(row["night_glow"]),
            row["through"].value_or(0.0F),
            blockNamed(row["afar"].value_or(blockName(block))),
            row["rock"].value_or(0.0F),
            row["pointed"].value_or(0.0F)};
}

}  // namespace

Colour fromSrgb(std::uint32_t rgb) {
    return {toLinear(rgb >> 16 & 255), toLinear(rgb >> 8 & 255), toLinear(rgb & 255)};
}

std::uint8_t toSrgb(float linear) {
    static const auto midpoints = [] {
        std::array<float, 255> table{};
        for (std::size_t i = 0; i < table.size(); ++i) table[i] = toLinear(static_cast<double>(i) + 0.5);
        return table;
    }();
    // A search without branches, since the pixels of a map are hard to predict.
    std::size_t level = 0;
    for (std::size_t step = 128; step > 0; step /= 2) level += linear >= midpoints[level + step - 1] ? step : 0;
    return static_cast<std::uint8_t>(level);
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
