#pragma once

#include "yonder/terrain/column.hpp"

// The rules in this file have no branches and look up no tables, so that a loop over them vectorises.

namespace yonder {

inline constexpr float kSnowLine = -0.78F;  ///< A temperature.

/// What decides a surface's cover. The members are those of Column and LandSurface.
struct Habitat {
    float height, slopeSquared, temperature, moisture, detail, mesa, swamp;
    bool inland;
};

struct BiomeRow {
    Cover cover;
    float steepest;  ///< On a steeper slope the cover slides off and leaves rock.
};

/// The limits are sharp, but the detail noise moves each of them about, so two biomes meet in a band of patches.
constexpr BiomeRow biomeOf(const Habitat& here) {
    using enum Block;
    const float fray = here.detail, temperature = here.temperature + fray * 0.22F,
                moisture = here.moisture - fray * 0.25F;
    BiomeRow row{coverOf(Biome::Meadow, Grass, Dirt), 1.2F};
    // A later rule overrules an earlier one.
    const auto rule = [&](bool holds, Biome biome, Block top, Block soil, float steepest) {
        row = {holds ? coverOf(biome, top, soil) : row.cover, holds ? steepest : row.steepest};
    };
    const bool cool = temperature < -0.1F, alpine = temperature < -0.52F, sunk = here.height <= 0;
    const bool swampy = both(here.swamp + fray > 0.6F, both(here.height > -4, here.height < 8));
    rule(both(!cool, moisture > 0.1F), Biome::Forest, Grass, Dirt, 1.3F);
    rule(both(temperature > 0.22F, moisture < 0.04F), Biome::Savanna, Grass, Dirt, 0.9F);
    rule(both(temperature > 0.28F, moisture < -0.17F), Biome::Desert, Sand, Sandstone, 0.9F);
    rule(both(cool, moisture > -0.3F), Biome::Taiga, Grass, Dirt, 1.2F);
    rule(both(both(cool, moisture > -0.3F), fray > 0.16F), Biome::Taiga, Podzol, Dirt, 1.2F);
    rule(alpine, Biome::Alpine, Grass, Gravel, 0.8F);
    rule(both(alpine, fray < -0.1F), Biome::Alpine, Gravel, Gravel, 0.8F);
    rule(here.height < 1.0F + fray * 3, Biome::Beach, Sand, Sand, 0.9F);
    rule(both(here.mesa + fray * 0.8F > 0.5F, here.mesa > 0), Biome::Mesa, RedSand, Air, 0.5F);
    // Colder snow sticks to steeper slopes.
    rule(temperature < kSnowLine, Biome::Snow, Snow, Snow, 1.25F + saturate(kSnowLine - here.temperature) * 1.1F);
    rule(sunk, Biome::Ocean, Sand, Sand, 1.2F);
    rule(both(sunk, here.height < -22 + fray * 30), Biome::Ocean, Gravel, Gravel, 1.2F);
    rule(both(sunk, here.inland), Biome::River, Sand, Gravel, 1.2F);
    rule(swampy, Biome::Swamp, Grass, Mud, 1.0F);
    rule(both(swampy, here.height < 0.5F), Biome::Swamp, Mud, Mud, 1.0F);
    return row;
}

constexpr Cover coverFor(const Habitat& here) {
    const BiomeRow row = biomeOf(here);
    const float steepest = row.steepest * (1 + here.detail * 0.6F);
    return here.slopeSquared > steepest * steepest ? withBlocks(row.cover, Block::Air, Block::Air) : row.cover;
}

/// Sets a surface's biome, top block and soil from its climate, height and slope.
inline void chooseCover(const Column& column, LandSurface& surface) {
    surface.setCover(coverFor({surface.height, surface.slopeSquared(), surface.temperature, column.moisture,
                               column.detail, column.mesa, column.swamp, column.inland}));
}

}  // namespace yonder
