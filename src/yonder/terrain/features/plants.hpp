#pragma once

#include "yonder/terrain/features/flora.hpp"
#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// Up to this level each tree is drawn, and in the same place. Past it they are a canopy of the same density.
/// Worlds with forests have their own rule.
inline constexpr int kLastLevelWithTrees = 2;

/// The places where a grid of samples is higher than all eight neighbours. The outermost samples only serve as those.
std::vector<std::array<int, 2>> localMaxima(std::span<const float> samples, int width);

/// How many peaks the tree noise has to a square block, on average.
float treePeakDensity(const Landscape& land);

/// Adds the plants that reach into the stack, or else its canopy. Nothing grows within a village.
void surveyPlants(const Landscape& land, std::span<const Village> villages, float peakDensity, Survey& survey);

/// Plants take only air, except that wood takes leaves. Every chunk goes through them in the same order, north to
/// south, so neighbours agree on who gets a voxel.
void drawPlants(const ChunkCanvas& canvas);

}  // namespace yonder
