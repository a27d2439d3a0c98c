#include "yonder/terrain/wild/shores.hpp"

namespace yonder {

void containWater(LandSamples& samples, Stencil stencil, LandSurfaces& surfaces) {
    constexpr float kNone = 1e6F;
    // At coarse levels beds do not sink, and steps in the water are painted over instead.
    const float joined = samples.level == 0 ? 0 : kNone;
    // The loop uses plain pointers, or GCC would not vectorise it.
    const float *standing = samples.waters.standing.data(), *heights = samples.height.data();
    float *shores = samples.waters.shore.data(), *opening = samples.opening.data(), *cliffs = samples.cliffs.data();
    wideLoop(stencil.first, stencil.end, [=, contained = surfaces.height.data()](std::size_t i) {
        float highest = 0, lowest = kNone;  // The levels of the water beside this sample, including the sea.
        const auto look = [&](std::size_t next) {
            const float level = standing[next];
            highest = std::max(highest, level);
            lowest = std::min(lowest, both(level == 0, heights[next] > 0) ? kNone : level);
        };
        look(i + stencil.east);
        look(i + stencil.south);
        look(i + stencil.west);
        look(i + stencil.north);
        const float height = heights[i], before = shores[i], shore = highest > 0 ? 0 : before;
        const float dry = height > 0 ? std::max(height, highest) : height, wet = std::min(height, lowest - 1 + joined);
        contained[i] = standing[i] > 0 ? wet : dry;
        shores[i] = shore;
        opening[i] *= 1 - Water::kSealed(shore);
        cliffs[i] *= 1 - Water::kSealed(shore);
    });
}

std::vector<std::size_t> samplesMeetingWater(const LandSamples& samples) {
    constexpr float kWidestStep = 5;     // The most that the lattice stretches one block.
    constexpr float kSheerestBank = 25;  // The most that a lake's shore rises in one block.
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < samples.valleys.shore.size(); ++i) {
        const float lake = samples.valleys.lakeNearby[i];
        if (samples.valleys.shore[i] < kWidestStep || (lake > 0 && std::abs(samples.height[i] - lake) < kSheerestBank))
            indices.push_back(i);
    }
    return indices;
}

}  // namespace yonder
