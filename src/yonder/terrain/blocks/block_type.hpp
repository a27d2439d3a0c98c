#pragma once

#include <cmath>
#include <optional>
#include <span>
#include <string>

#include "yonder/base/colour.hpp"
#include "yonder/base/shaping.hpp"
#include "yonder/terrain/block.hpp"

// One row of a BlockTable: all that is known of a block.
namespace yonder {

/// How a block behaves. The loops that generate terrain test built-in blocks with block_kinds.hpp instead.
struct BlockKinds {
    bool stopsBodies = true;  ///< A body in a game stands on it, and cannot pass through.
    bool foliage = false;     ///< It is the leaves of a tree.
    bool crop = false;        ///< It is the top of a field.
    bool holdsRoots = false;  ///< Reeds and other ground cover can be drawn on it.

    bool operator==(const BlockKinds&) const = default;
};

/// The recipe that paints a block's texture from noise.
enum class BlockPattern { Grain, Rock, Pebbles, Turf, Rows, Powder, Bark, Leaves, Ore, Boards, Panes, Tiles };

/// From afar, ground is shaded as the smooth slope that it lies on, a plant partly so, and what is built as itself.
enum class BlockForm { Ground, Plant, Built };

/// The factors on a block's colour at the two ends of the climate.
inline constexpr Colour kColdTint{0.66F, 0.74F, 1.15F}, kParchedTint{2.25F, 1.12F, 1.25F};

struct BlockLook {
    Colour colour{};  ///< The average of its texture.
    Colour accent{};  ///< The second colour of the patterns Ore and Panes.
    BlockPattern pattern = BlockPattern::Grain;
    BlockForm form = BlockForm::Ground;
    float tint = 0;                ///< How much the climate colours it, from 0 to 1.
    float grain = 0.09F;           ///< How much one block's brightness differs from the next one's.
    float translucency = 0;        ///< How much light comes through it.
    float rock = 0;                ///< How much it is drawn banded, streaked and rough, as bare rock is.
    float pointed = 0;             ///< For leaves: 1 if a distant tree is drawn as a cone, and 0 if as a dome.
    Colour glow{};                 ///< The light that it gives off, as a factor on its colour.
    Colour nightGlow{};            ///< The light that it gives off only at night.
    std::optional<Block> under{};  ///< Another block that shows on its sides, below a ragged top layer.
    std::optional<Block> afar{};   ///< Another block that it is drawn as from afar, where it would stripe a slope.

    /// Its colour in a climate. `tone` runs from -1 (cold) to 1 (parched), as `foliageTone` does.
    [[nodiscard]] Colour tinted(float tone) const {
        Colour result = colour;
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] *= mix(1, (tone < 0 ? kColdTint : kParchedTint)[i], std::abs(tone) * tint);
        return result;
    }

    bool operator==(const BlockLook&) const = default;
};

/// What a node of Luanti does with light. Only sunlight that goes straight down through clear nodes stays at full
/// strength.
enum class LuantiOpacity : std::uint8_t { Opaque, Dimming, Clear };

/// A node of Minetest Game, and what an export must know of it.
struct LuantiNode {
    std::string name;
    LuantiOpacity opacity = LuantiOpacity::Opaque;
    std::uint8_t glow = 0;    ///< Its level of light, up to 14.
    std::uint8_t param2 = 0;  ///< 1 marks leaves as placed by hand, so that they do not decay.

    bool operator==(const LuantiNode&) const = default;
};

/// What stands for a block in other games.
struct GameBlock {
    std::string minecraft;  ///< A block state of Java Edition 1.19.2, without "minecraft:".
    LuantiNode luanti;
    /// Both games let sand and gravel fall. This look-alike is exported instead where nothing would hold it up.
    std::optional<Block> firmStandIn{};

    bool operator==(const GameBlock&) const = default;
};

struct BlockType {
    /// The built-in block that it counts as, wherever code tells built-in blocks apart. A built-in block is like
    /// itself.
    Block like = Block::Stone;
    std::string name;
    BlockKinds kinds;
    BlockLook look;
    GameBlock games;

    bool operator==(const BlockType&) const = default;
};

/// The blocks of the enumeration Block, in its order, as they are before any world restyles them.
std::span<const BlockType> builtInBlocks();

}  // namespace yonder
