#pragma once

#include "yonder/terrain/features/flora.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

// Where plants stand in a world with forests. Each square of a grid has one place for a tree, so that crowns meet and
// trunks do not. Nothing grows within `villages`.
namespace yonder {

/// Past this level of detail a forest is drawn as a canopy, and not tree by tree.
inline constexpr int kLastLevelWithTrunks = 1;

/// The plants that may reach into an area.
std::vector<Plant> plantForest(const Landscape& land, std::span<const Village> villages, const Area& area);

void surveyForestCanopy(const WorldSettings& settings, std::span<const Village> villages, Survey& survey);

}  // namespace yonder
