#pragma once

#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/settings.hpp"

// The coarsest level of detail that shows each small thing, or -1 if none does. Generation goes by these, and so does
// the parameter table, which tells from them what an edit cannot have changed.
namespace yonder {

constexpr int lastLevelWithOres(const WorldSettings& /*world*/) {
    return 0;
}

constexpr int lastLevelWithVillages(const WorldSettings& world) {
    return world.settlements.enabled ? -1 : 3;
}

/// How much of its roads, fields and settlements some land is shown with.
enum class Worked {
    Not,
    Painted,  ///< Fields, and roads and roofs about where they will be.
    Traced,   ///< Fields, and roads and roofs where they are.
    Whole,
    // Without drawn roads, for what those must go round.
    PaintedUndrawn,
    WholeUndrawn
};

constexpr Worked workedAtLevel(int level) {
    return level <= 3 ? Worked::Whole : level <= 6 ? Worked::Painted : Worked::Not;
}

/// The same for the world's own columns, so far apart. Past this, laying out the roads between them would take nearly
/// all the time, and hardly one would fall on a road.
inline constexpr int kWidestWorkedStep = 32, kWidestPaintedStep = 255;

constexpr Worked workedAtStep(std::int64_t step) {
    return step <= kWidestWorkedStep ? Worked::Whole : step <= kWidestPaintedStep ? Worked::Painted : Worked::Not;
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
