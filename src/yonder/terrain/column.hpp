#pragma once

#include <array>
#include <cmath>
#include <string_view>
#include <type_traits>

#include "yonder/base/shaping.hpp"
#include "yonder/terrain/block.hpp"

namespace yonder {

/// The numbers are the biome ids in exports, and never change.
enum class Biome : std::uint8_t {
    Ocean,
    River,
    Beach,
    Meadow,
    Forest,
    Taiga,
    Savanna,
    Desert,
    Mesa,
    Swamp,
    Alpine,
    Snow,
    Lake
};
inline constexpr std::array<std::string_view, 13> kBiomeNames{"ocean",  "river",   "beach",  "meadow", "forest",
                                                              "taiga",  "savanna", "desert", "mesa",   "swamp",
                                                              "alpine", "snow",    "lake"};

/// A biome, and its top block and soil, in one word so that loops can choose among them a vector at a time.
enum class Cover : std::uint32_t {};

constexpr Cover coverOf(Biome biome, Block top, Block soil) {
    return Cover{static_cast<std::uint32_t>(biome) | static_cast<std::uint32_t>(top) << 8 |
                 static_cast<std::uint32_t>(soil) << 16};
}

/// The same biome with other blocks.
constexpr Cover withBlocks(Cover cover, Block top, Block soil) {
    return Cover{(static_cast<std::uint32_t>(cover) & 0xFFU) | static_cast<std::uint32_t>(coverOf(Biome{}, top, soil))};
}

/// Whether the cover has one of these biomes, or one of these blocks on top. It compares whole words, and does not
/// branch.
template <auto... kNames>
constexpr bool hasOneOf(Cover cover) {
    const auto has = [cover](auto name) {
        constexpr int kShift = std::is_same_v<decltype(name), Block> ? 8 : 0;
        return (static_cast<std::uint32_t>(cover) >> kShift & 0xFFU) == static_cast<std::uint32_t>(name) ? 1 : 0;
    };
    return (has(kNames) | ...) != 0;
}

/// A surface to stand on: the ground, or the top of a floating island.
struct LandSurface {
    float height = 0;  ///< In blocks above the sea, not rounded.
    float slopeX = 0;
    float slopeZ = 0;
    float temperature = 0;  ///< The temperature at that height.
    Biome biome = Biome::Ocean;
    Block top = Block::Air;   ///< Air here leaves the rock bare.
    Block soil = Block::Air;  ///< Air here leaves the rock bare under the top block.

    void setCover(Cover cover) {
        biome = static_cast<Biome>(cover);
        top = static_cast<Block>(static_cast<std::uint32_t>(cover) >> 8);
        soil = static_cast<Block>(static_cast<std::uint32_t>(cover) >> 16);
    }

    [[nodiscard]] float slopeSquared() const { return slopeX * slopeX + slopeZ * slopeZ; }
    [[nodiscard]] float slope() const { return std::sqrt(slopeSquared()); }
};

/// The rivers and lakes of drained land, at one place. Other worlds have only the sea.
struct Water {
    static constexpr float kFarShore = 120;
    static constexpr Ramp kSealed{36, 3};  ///< Turns the distance to the shore into Column::seal.

    /// The height of the surface, in whole blocks. It is 0 for the sea, and where there is no water.
    float level = 0;
    /// The share of the voxel that the water fills. At coarse levels a river may be narrower than a voxel.
    float cover = 0;
    float flowX = 0, flowZ = 0;  ///< The direction of the flow, here or close by.
    float gradient = 0;          ///< How steeply the river falls.
    float shore = kFarShore;     ///< About how many blocks away the nearest water is.
    float meadow = 0;            ///< 1 where a river's floods keep its banks clear of trees, and 0 beyond them.
    std::uint16_t basin = 0;     ///< The same for all land that drains to one mouth.
    bool stands = false;         ///< There are blocks of water here, above the sea.
    bool isLake = false;
};

/// What people have made of some ground. A verge is kept clear beside a road or a house, and a common is open grass.
enum class LandUse : std::uint8_t { Wild, Verge, Road, Building, Common, Hedge, Pasture, Orchard, Arable };

/// What people have done at one place.
struct Construction {
    LandUse use = LandUse::Wild;

    // A piece of a bridge or a hedge, between two heights in voxels.
    Block body = Block::Air, cap = Block::Air;
    std::int16_t bottom = 0, top = 0;

    [[nodiscard]] bool isBuilt() const { return body != Block::Air; }

    void build(int from, int to, Block below, Block uppermost) {
        *this = {use, below, uppermost, static_cast<std::int16_t>(from), static_cast<std::int16_t>(to)};
    }
};

/// One column of a road's tunnel, with heights in voxels. It is masonry from `bottom` up to `top`, except for the air
/// from `floor` up to `ceiling`.
struct Tunnel {
    std::int16_t bottom = 0, floor = 0, ceiling = 0, top = 0;
    bool hasLamp = false;

    [[nodiscard]] bool holds(int y) const { return y >= bottom && y < top; }
    [[nodiscard]] bool isOpenAt(int y) const { return y >= floor && y < ceiling; }
    [[nodiscard]] bool isThere() const { return bottom < top; }
};

/// The first voxel above a surface. Land never rounds to below the sea, nor sea bed to above it, so every level of
/// detail has the same coast.
constexpr int voxelAbove(float height, int level) {
    const int nearest = floorToInt(height * (1.0F / static_cast<float>(1 << level)) + 0.5F);
    return height > 0 ? nearest : std::min(nearest, -1);
}

/// Whether a floating island with this underside and top is thick enough to hold a block.
constexpr bool holdsABlock(float underside, float top) {
    return underside < top && voxelAbove(underside, 0) < voxelAbove(top, 0);
}

/// All that the 2D layers say about one place on the map.
struct Column {
    static constexpr float kLeastCliffSlopeSquared = 0.9F;  ///< Gentler ground has no cliffs.
    static constexpr float kCaveFloor = -20;                ///< Caves end in lakes a little under the water table.
    static constexpr float kHighestWorks = 90;  ///< No viaduct of a drawn road stands higher over the ground.

    LandSurface ground;
    LandSurface island;
    Water water;
    /// The height of the island's underside. There is an island only if this is below `island.height`.
    float underside = 0;
    float moisture = 0;
    float detail = 0;  ///< The detail noise, which makes edges ragged.
    float mesa = 0;    ///< 0 to 1: how much of a mesa this is.
    float swamp = 0;   ///< 0 to 1: how much of a swamp this is.
    float cliffs = 0;  ///< How many blocks the cliffs' noise may move the ground.
    float solid = 0;   ///< How many blocks the solid layer may move the ground.
    /// How much of the height is crags. Caves stay below the crags, so that they make no holes in their walls.
    float crag = 0;
    float opening = 0;    ///< Above 0, caves may break the surface.
    float woods = 0;      ///< In a world with forests: 1 under a closed canopy, and 0 in the open.
    float stand = 0;      ///< In a world with forests: a noise that picks the species of a wood.
    bool inland = false;  ///< The column would be dry if no river ran here.
    /// The column is drawn or paved as open ground, so no lone tree or other wild feature stands on it.
    bool cleared = false;
    Construction works;
    Tunnel tunnel;

    [[nodiscard]] bool hasIsland() const { return underside < island.height; }

    /// How far the cliffs and solid layers may move the ground above or below its height. Caves are not counted.
    [[nodiscard]] float maxDisplacement() const { return cliffs + solid; }

    /// The first voxel above the water, be that a river, a lake or the water table.
    [[nodiscard]] int waterVoxel(int level) const { return water.stands ? voxelAbove(water.level, level) : 0; }

    /// The first voxel above the ground. However coarse the level, standing water is a voxel deep.
    [[nodiscard]] int groundVoxel(int level) const {
        const int nearest = voxelAbove(ground.height, level);
        return water.stands ? std::min(nearest, waterVoxel(level) - 1) : nearest;
    }

    /// The height of the water, or of the ground where that is dry.
    [[nodiscard]] float waterOrGround() const { return std::max(ground.height, water.stands ? water.level : 0); }

    /// 1 at the water's edge, where nothing may be cut out of the ground, and 0 well away from it.
    [[nodiscard]] float seal() const { return Water::kSealed(water.shore); }

    /// The surface that is seen from above.
    [[nodiscard]] const LandSurface& upper() const {
        return hasIsland() && island.height > ground.height ? island : ground;
    }

    /// Whether the upper surface is exactly where its height says, and so can be built on.
    [[nodiscard]] bool isFirm() const { return canHoldPlants() && !standsOnSolid(); }
    [[nodiscard]] bool standsOnSolid() const { return solid > 0 && !hasIsland(); }

    /// Like `isFirm`, but it allows the solid layer, because a plant can be moved to the top of that.
    [[nodiscard]] bool canHoldPlants() const {
        if (hasIsland()) return island.height - underside > 8 && underside > ground.height + maxDisplacement();
        return cliffs == 0 && opening == 0 && ground.height >= 0.5F && !water.stands;
    }
};

}  // namespace yonder
