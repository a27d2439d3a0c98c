#include "yonder/terrain/relief/climate.hpp"

namespace yonder {

void setClimate(const WorldSettings& world, LandSamples& samples) {
    samples.temperature = samples.sample(samples.layers.temperature);
    samples.moisture = samples.sample(samples.layers.moisture);
    samples.each([&](std::size_t i) {
        samples.temperature[i] = world.temperature.mean + samples.temperature[i] * world.temperature.variation;
        samples.moisture[i] = world.moisture.mean + samples.moisture[i] * world.moisture.variation;
    });
}

void dampenBanks(LandSamples& samples) {
    static constexpr float kLush = 0.3F, kLeastGain = 0.12F;
    static constexpr Ramp kNearWater{Water::kFarShore * 0.8F, 4};
    samples.each([&](std::size_t i) {
        const float moisture = samples.moisture[i];
        samples.moisture[i] =
            mix(moisture, std::max(moisture + kLeastGain, float{kLush}), kNearWater(samples.waters.shore[i]));
    });
}

}  // namespace yonder
