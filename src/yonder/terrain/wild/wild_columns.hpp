#pragma once

#include "yonder/terrain/topography/topography.hpp"

// The two halves of making columns that nobody has built on.
namespace yonder {

/// The topography, with drawn woods, floating islands, and the places where cliffs and caves may cut the ground.
LandSamples sampleWildShape(const Topography& land, const Places& places, int level, SampleCache tape = {});

/// Turns those samples into columns, with their slopes, shores and biomes.
std::vector<Column> makeColumns(const WorldSettings& world, LandSamples& shape, Stencil stencil);

}  // namespace yonder
