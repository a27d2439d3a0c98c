#pragma once

#include <array>
#include <cstdint>

#include "yonder/terrain/block.hpp"
#include "yonder/terrain/placed_feature.hpp"

namespace yonder {

/// Boulders count as plants: they are scattered in the same way. Those after them grow only in forests and orchards.
enum class Species : std::uint8_t {
    Oak,
    Birch,
    Maple,
    Spruce,
    Acacia,
    Willow,
    Bush,
    Cactus,
    Boulder,
    Beech,
    TallMaple,
    TallBirch,
    Fir,
    OldOak,
    OldFir,
    FruitTree
};
inline constexpr int kSpeciesCount = 16;

/// As exports call them. Those that are no tree have no name.
inline constexpr std::array<std::string_view, kSpeciesCount> kTreeNames{
    "oak", "birch", "maple", "spruce", "acacia", "willow", "",    "",
    "",    "beech", "maple", "birch",  "fir",    "oak",    "fir", "fruit"};

/// The kind of feature that those with a name are.
inline constexpr std::string_view kTreeKindName = "tree";

/// A plant as columns of bits. Bit kBelow of the middle column is its root.
struct PlantShape final : FeatureModel {
    static constexpr int kRadius = 11;
    static constexpr int kScatteredRadius = 6;  ///< Of those that grow outside forests.
    static constexpr int kWidth = 2 * kRadius + 1;
    static constexpr int kBelow = 3;
    static constexpr int kHeight = 64;

    struct Pillar {
        std::uint64_t wood = 0;
        std::uint64_t leaves = 0;
    };

    std::array<Pillar, kWidth * kWidth> pillars{};
    Species species = Species::Oak;
    int variant = 0;
    Block wood = Block::Log;
    Block leaves = Block::Leaves;
    int radius = 0;  ///< No pillar further out has any bits.
    int height = 0;  ///< Above the root.

    [[nodiscard]] static constexpr int index(int dx, int dz) { return (dz + kRadius) * kWidth + dx + kRadius; }

    /// Plants take only air, except that wood takes the place of leaves.
    void draw(const ChunkCanvas& canvas, const PlacedFeature& plant) const override;
    [[nodiscard]] Digest digest() const override { return Digest().add(species, variant); }
    [[nodiscard]] std::vector<FeatureProperty> properties() const override;
    [[nodiscard]] bool digs() const override { return false; }

    /// This plant, growing from `root`, which is the first block above the ground. The shape must be one of
    /// `plantShape`'s.
    [[nodiscard]] PlacedFeature placedAt(BlockPos root) const;
};

/// One of the sixteen sizes and forms of a species, chosen by the low bits of `variant`. The same in every world.
const PlantShape& plantShape(Species species, std::uint32_t variant);

}  // namespace yonder
