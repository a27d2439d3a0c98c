#include "yonder/terrain/wild/islands.hpp"

#include <cmath>

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

constexpr float kIslandCrown = 0.16F;  // The rise of an island's top, as a share of its thickness.
constexpr float kIslandLip = 3;        // How many blocks the top rounds off by at the rim.

}  // namespace

void addIslands(const WorldSettings::Islands& islands, LandSamples& samples) {
    constexpr float kInlandPerNoise = 2.6F;
    constexpr float kPointedness = 0.6F;  // The shape of the underside: 0 is a bowl, and 1 a cone.
    if (islands.thickness <= 0) return;
    if (samples.ranges.empty()) samples.ranges = samples.sample(samples.layers.ranges);
    if (samples.hills.empty()) samples.hills = samples.sample(samples.layers.hills);
    samples.islandTop = samples.sample(samples.layers.islands);
    samples.underside.resize(samples.size());
    samples.each([&](std::size_t i) {
        const float inland = saturate((samples.islandTop[i] - islands.threshold) * kInlandPerNoise);
        const float rim = std::sqrt(inland);
        const float altitude = islands.altitude + samples.ranges[i] * islands.spread;
        const float hang = mix(rim, inland, kPointedness) * (1 + samples.detail[i]);
        samples.islandTop[i] =
            altitude + islands.thickness * kIslandCrown * inland * (1 + samples.hills[i]) * 0.5F + kIslandLip * rim;
        samples.underside[i] = altitude - islands.thickness * hang;
    });
    // An island that dipped into a river would dam it.
    constexpr float kHeadroom = 2;
    for (std::size_t i = 0; i < samples.waters.standing.size(); ++i) {
        if (samples.waters.standing[i] > 0)
            samples.underside[i] = std::max(samples.underside[i], samples.waters.standing[i] + kHeadroom);
    }
}

float highestIsland(const WorldSettings::Islands& islands) {
    return islands.altitude + islands.spread + islands.thickness * kIslandCrown + kIslandLip;
}

}  // namespace yonder
