#pragma once

#include <array>
#include <cstdint>

#include "yonder/terrain/block.hpp"

namespace yonder {

/// Boulders count as plants: they are scattered in the same way.
enum class Species : std::uint8_t { Oak, Birch, Maple, Spruce, Acacia, Willow, Bush, Cactus, Boulder };
inline constexpr int kSpeciesCount = 9;

/// A plant as columns of bits. Bit kBelow of the middle column is its root.
struct PlantShape {
    static constexpr int kRadius = 6;
    static constexpr int kWidth = 2 * kRadius + 1;
    static constexpr int kBelow = 3;
    static constexpr int kHeight = 32;

    struct Pillar {
        std::uint32_t wood = 0;
        std::uint32_t leaves = 0;
    };

    std::array<Pillar, kWidth * kWidth> pillars{};
    Block wood = Block::Log;
    Block leaves = Block::Leaves;
    int radius = 0;  ///< No pillar further out has any bits.
    int height = 0;  ///< Above the root.

    [[nodiscard]] static constexpr int index(int dx, int dz) { return (dz + kRadius) * kWidth + dx + kRadius; }
};

/// One of the sixteen sizes and forms of a species, chosen by the low bits of `variant`. The same in every world.
const PlantShape& plantShape(Species species, std::uint32_t variant);

}  // namespace yonder
