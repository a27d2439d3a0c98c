#pragma once

#include <algorithm>
#include <bit>
#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/settings.hpp"

// Each `lastLevelWith` function gives the coarsest level of detail that shows one small thing, or -1 if none does.
// Generation uses them. So does the parameter table, to tell which levels an edit cannot have changed.
namespace yonder {

constexpr int lastLevelWithOres(const WorldSettings& /*world*/) {
    return 0;
}

constexpr int lastLevelWithVillages(const WorldSettings& world) {
    return world.settlements.enabled ? -1 : 3;
}

/// Up to kLastBuiltLevel, roads and buildings are built as they really are. Up to kLastPaintedLevel they are painted on
/// the ground, about where they will be, and fields still show. Past that the land is wild.
inline constexpr int kLastBuiltLevel = 3, kLastPaintedLevel = 6;

/// The same two limits for grids of exact columns, as steps in blocks. Past kWidestBuiltStep, laying out the roads
/// would take nearly all the time, and hardly any column would fall on a road.
inline constexpr int kWidestBuiltStep = 32, kWidestPaintedStep = 255;

/// The level that suits samples `step` blocks apart.
constexpr int levelForStep(std::int64_t step) {
    return std::min(static_cast<int>(std::bit_width(static_cast<std::uint64_t>(step))) - 1, kMaxLevel);
}

constexpr int lastLevelWithTunnels(const WorldSettings& world) {
    int level = kMaxLevel;
    while (level >= 0 && world.tunnels.radius < 0.5F * static_cast<float>(1 << level)) --level;
    return level;
}

constexpr int lastLevelWithCaverns(const WorldSettings& world) {
    if (world.caverns.threshold >= 1) return -1;
    int level = kMaxLevel;
    while (level > 0 && world.caverns.layer.noise.wavelength < static_cast<float>(4 << level)) --level;
    return level;
}

}  // namespace yonder
