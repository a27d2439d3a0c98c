#pragma once

#include <array>
#include <cstdint>

#include "yonder/terrain/block.hpp"
#include "yonder/terrain/placed_feature.hpp"

namespace yonder {

/// Boulders count as plants, because they are scattered in the same way. Add species only at the end, since
/// a species' number seeds its shapes.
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

/// The name of each species in exports. Species that are not trees have no name.
inline constexpr std::array<std::string_view, kSpeciesCount> kTreeNames{
    "oak", "birch", "maple", "spruce", "acacia", "willow", "",    "",
    "",    "beech", "maple", "birch",  "fir",    "oak",    "fir", "fruit"};

/// The feature kind of the species that have a name.
inline constexpr std::string_view kTreeKindName = "tree";

/// A plant as columns of bits. Bit kBelow of the middle column is its root.
struct PlantShape final : FeatureModel {
    static constexpr int kRadius = 11;
    static constexpr int kScatteredRadius = 6;  ///< The greatest radius of the plants that grow outside forests.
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
    int radius = 0;  ///< No column further out has any bits.
    int height = 0;  ///< The height above the root.

    [[nodiscard]] static constexpr int index(int dx, int dz) { return (dz + kRadius) * kWidth + dx + kRadius; }

    /// A plant replaces only air, except that wood also replaces leaves.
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
