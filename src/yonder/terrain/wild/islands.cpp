#include "yonder/terrain/wild/islands.hpp"

#include <cmath>

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

constexpr float kIslandCrown = 0.16F;  // The rise of an island's top, as a share of its thickness.
constexpr float kIslandLip = 3;        // How many blocks the top rounds off by at the rim.

}  // namespace

void hangIslands(const WorldSettings::Islands& islands, LandSamples& shape) {
    constexpr float kInlandPerNoise = 2.6F;
    constexpr float kPointedness = 0.6F;  // Of the underside: 0 is a bowl, and 1 a cone.
    if (islands.thickness <= 0) return;
    if (shape.ranges.empty()) shape.ranges = shape.sample(shape.layers.ranges);
    if (shape.hills.empty()) shape.hills = shape.sample(shape.layers.hills);
    shape.islandTop = shape.sample(shape.layers.islands);
    shape.underside.resize(shape.size());
    shape.each([&](std::size_t i) {
        const float inland = saturate((shape.islandTop[i] - islands.threshold) * kInlandPerNoise);
        const float rim = std::sqrt(inland);
        const float altitude = islands.altitude + shape.ranges[i] * islands.spread;
        const float hang = mix(rim, inland, kPointedness) * (1 + shape.detail[i]);
        shape.islandTop[i] =
            altitude + islands.thickness * kIslandCrown * inland * (1 + shape.hills[i]) * 0.5F + kIslandLip * rim;
        shape.underside[i] = altitude - islands.thickness * hang;
    });
    // An island that dipped into a river would dam it.
    constexpr float kHeadroom = 2;
    for (std::size_t i = 0; i < shape.waters.standing.size(); ++i) {
        if (shape.waters.standing[i] > 0)
            shape.underside[i] = std::max(shape.underside[i], shape.waters.standing[i] + kHeadroom);
    }
}

float highestIsland(const WorldSettings::Islands& islands) {
    return islands.altitude + islands.spread + islands.thickness * kIslandCrown + kIslandLip;
}

}  // namespace yonder
