#pragma once

#include "yonder/terrain/country/country.hpp"
#include "yonder/terrain/survey.hpp"

// What a country adds to a stack, above the ground.
namespace yonder::country {

/// Adds the buildings and orchard trees that reach into it.
void surveyStructures(const Landscape& land, Survey& survey);

/// Bridges, tunnels, hedges and buildings. It comes after plants, and cuts back those that hang over a road.
void drawStructures(const ChunkCanvas& canvas);

}  // namespace yonder::country
