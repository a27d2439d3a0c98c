// A new kind of relief, written as a contributor would write it. extending_test.cpp registers it.
#pragma once

#include "yonder/terrain/relief/relief.hpp"

namespace yonder {

/// Parallel ridges that run from north to south, as high as `height.amplitude`.
class Ripples final : public Relief {
public:
    static constexpr std::uint64_t kSeed = 20'270'102;
    static constexpr float kTrough = 20;

    /// A real one would have a parameter to switch it on.
    static bool isUsedBy(const WorldSettings& world) { return world.seed == kSeed; }

    static float heightAt(const WorldSettings& world, ColumnPos place) {
        const auto fromCrest = static_cast<float>(std::abs((place.x & 511) - 256));
        return kTrough + world.height.amplitude * (1 - fromCrest / 256);
    }

    using Relief::Relief;

    void raise(LandSamples& samples, ReadSet* /*reads*/) const override {
        const MapPoints points = samples.points();
        for (std::size_t i = 0; i < points.size(); ++i) samples.height.push_back(heightAt(world_, points[i]));
    }

    [[nodiscard]] HeightRange range() const override { return {kTrough, kTrough + world_.height.amplitude}; }
};

}  // namespace yonder
