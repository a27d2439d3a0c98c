#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

// The passes that lay down a chunk's ground, in order.
namespace yonder {

/// Writes every voxel: banded rock and its cover up to each surface, then water or air.
void fillGround(const Landscape& land, const ChunkCanvas& canvas);

/// Lets 3D noise push steep ground in and out.
void shapeCliffs(const Landscape& land, const ChunkCanvas& canvas);

void carveCaves(const Landscape& land, const ChunkCanvas& canvas);

/// Removes the rock that cliffs and caves have left floating, under GenerationRules::removesFloatingRock.
void removeScraps(const Landscape& land, const ChunkCanvas& canvas);

/// With `rock.holds_sand`, turns to stone any sand or gravel that the passes above have left with nothing under it.
void cementOverhangs(const Landscape& land, const ChunkCanvas& canvas);

void scatterOres(const Landscape& land, const ChunkCanvas& canvas);

/// Arid land lies on banded clay, and the rest on stone.
inline bool hasClayRock(const Column& column) {
    return column.ground.biome == Biome::Mesa || column.ground.biome == Biome::Desert;
}

}  // namespace yonder
