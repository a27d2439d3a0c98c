#include "yonder/terrain/wild/shores.hpp"

namespace yonder {

void containWater(LandSamples& shape, Stencil stencil, LandSurfaces& decks) {
    constexpr float kNone = 1e6F;
    const float joined = shape.level == 0 ? 0 : kNone;  // Coarse steps are painted over instead.
    // Plain pointers, or GCC would not vectorise it.
    const float *standing = shape.waters.standing.data(), *heights = shape.height.data();
    float *shores = shape.waters.shore.data(), *opening = shape.opening.data(), *cliffs = shape.cliffs.data();
    wideLoop(stencil.first, stencil.end, [=, contained = decks.height.data()](std::size_t i) {
        float highest = 0, lowest = kNone;  // Of the water beside it, the sea's too.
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

std::vector<std::size_t> samplesMeetingWater(const LandSamples& shape) {
    constexpr float kWidestStep = 5;     // The most that the lattice stretches one block,
    constexpr float kSheerestBank = 25;  // and that a lake's shore rises in one.
    std::vector<std::size_t> samples;
    for (std::size_t i = 0; i < shape.valleys.shore.size(); ++i) {
        const float lake = shape.valleys.lakeNearby[i];
        if (shape.valleys.shore[i] < kWidestStep || (lake > 0 && std::abs(shape.height[i] - lake) < kSheerestBank))
            samples.push_back(i);
    }
    return samples;
}

}  // namespace yonder
