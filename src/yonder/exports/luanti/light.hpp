#pragma once

#include <climits>
#include <span>

#include "yonder/exports/luanti/nodes.hpp"
#include "yonder/terrain/blocks/block_table.hpp"

// Luanti draws the light that is stored with each node, and works it out again only around a change.
namespace yonder::luanti {

inline constexpr int kSunlight = 15;

/// Light travels this many nodes, so it is right only this far inside a box.
inline constexpr int kLightMargin = 15;

/// The highest node of a column that stops the sun.
struct Roof {
    int y = INT_MIN / 2;
    Block block = Block::Air;
};

/// Lights a stack of boxes of one footprint, from the top down. The first must reach the open sky.
class Lighter {
public:
    explicit Lighter(BlockTable blocks) : blocks_(std::move(blocks)) {}

    /// For each node: the light by day in the low four bits, and by night in the high four.
    [[nodiscard]] std::vector<std::uint8_t> light(const NodeBox& box, std::span<const Block> nodes);

    /// The roof of each column, indexed [z][x], among the boxes that have been lit so far.
    [[nodiscard]] std::span<const Roof> roofs() const { return roofs_; }

private:
    void castSunlight(const NodeBox& box, std::span<const Block> nodes, std::span<std::uint8_t> light);
    [[nodiscard]] std::vector<std::uint32_t> edgeOfTheSunlight(const NodeBox& box) const;

    BlockTable blocks_;
    std::vector<Roof> roofs_;
};

}  // namespace yonder::luanti
