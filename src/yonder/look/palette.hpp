#pragma once

#include <array>
#include <string>

#include "yonder/base/embedded_file.hpp"
#include "yonder/base/image.hpp"
#include "yonder/terrain/block.hpp"

namespace yonder {

/// Linear-light red, green and blue.
using Colour = std::array<float, 3>;

enum class BlockForm { Ground, Plant, Built };

/// A row of assets/palette.toml, which explains the columns.
struct BlockLook {
    Colour colour{};
    Colour accent{};
    std::string pattern;
    float tint = 0;
    BlockForm form = BlockForm::Ground;
    float grain = 0;
    Block under = Block::Air;  ///< The block itself, if nothing else shows.
    Colour glow{}, nightGlow{};
    float through = 0;
    Block afar = Block::Air;
    float rock = 0;
    float pointed = 0;
};

/// assets/palette.toml.
struct Palette {
    std::array<BlockLook, kBlockCount> blocks;
    Colour cold{};
    Colour parched{};

    [[nodiscard]] const BlockLook& operator[](Block block) const { return blocks[static_cast<std::size_t>(block)]; }

    /// A block's colour in a climate. `tone` is a foliageTone.
    [[nodiscard]] Colour tinted(Block block, float tone) const;
};

std::span<const EmbeddedFile> paletteFiles();
const Palette& palette();

Colour fromSrgb(std::uint32_t rgb);
std::uint8_t toSrgb(float linear);

inline Pixel toPixel(const Colour& colour, float light) {
    return {toSrgb(colour[0] * light), toSrgb(colour[1] * light), toSrgb(colour[2] * light)};
}

}  // namespace yonder
