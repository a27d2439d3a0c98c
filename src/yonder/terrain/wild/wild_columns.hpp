#pragma once

#include "yonder/terrain/topography/topography.hpp"

// The two steps that make the columns of land on which nothing is built.
namespace yonder {

/// Samples the topography, and adds drawn woods, floating islands, and the places where cliffs and caves may cut the
/// ground.
LandSamples sampleWildLand(const Topography& land, const Places& places, int level, SampleCache cache = {});

/// Turns those samples into columns, with their slopes, shores and biomes.
std::vector<Column> makeColumns(const WorldSettings& world, LandSamples& samples, Stencil stencil);

}  // namespace yonder
