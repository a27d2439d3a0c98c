#pragma once

#include "yonder/terrain/settings.hpp"
#include "yonder/terrain/survey.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {

enum class SprigKind : std::uint8_t { Grass, TallGrass, Flowers, Fern, Reeds, Scrub, Leaves, Needles };
inline constexpr int kSprigKinds = 8;

/// A flat card with a plant painted on it: ground cover, or a tuft that sticks out of a block of leaves. Sprigs are
/// only drawn. They are no part of the world's blocks.
struct Sprig {
    std::uint32_t voxel;  ///< The Chunk::index of the air that it stands in, or of its leaves.
    SprigKind kind;
    Block on;             ///< The block that it grows from, and takes its green from.
    std::uint8_t form;    ///< Which of four textures it has. For flowers, that is their colour.
    std::uint8_t random;  ///< Random bits that turn, size and shift the card.

    /// The sprig packed for a vertex shader, into Quad::kUsedBits. From the lowest bit: `voxel` (18), `kind` (4),
    /// `form` (2), `random` (8), one unused, and `on` (8).
    [[nodiscard]] constexpr std::uint64_t bits() const {
        return voxel | static_cast<std::uint64_t>(kind) << 18 | std::uint64_t{form} << 22 |
               std::uint64_t{random} << 24 | static_cast<std::uint64_t>(on) << 33;
    }
    bool operator==(const Sprig&) const = default;
};

/// The sprigs of chunk `y` of a stack at level 0. Each follows from the seed, its place and the blocks beside it.
std::vector<Sprig> scatterSprigs(const Terrain& terrain, const Survey& survey, std::int64_t y, const Chunk& blocks);

}  // namespace yonder
