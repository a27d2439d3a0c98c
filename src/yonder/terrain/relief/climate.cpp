#include "yonder/terrain/relief/climate.hpp"

namespace yonder {

void setClimate(const WorldSettings& world, LandSamples& shape) {
    shape.temperature = shape.sample(shape.layers.temperature);
    shape.moisture = shape.sample(shape.layers.moisture);
    shape.each([&](std::size_t i) {
        shape.temperature[i] = world.temperature.mean + shape.temperature[i] * world.temperature.variation;
        shape.moisture[i] = world.moisture.mean + shape.moisture[i] * world.moisture.variation;
    });
}

void dampenBanks(LandSamples& shape) {
    static constexpr float kLush = 0.3F, kLeastGain = 0.12F;
    static constexpr Ramp kNearWater{Water::kFarShore * 0.8F, 4};
    shape.each([&](std::size_t i) {
        const float moisture = shape.moisture[i];
        shape.moisture[i] =
            mix(moisture, std::max(moisture + kLeastGain, float{kLush}), kNearWater(shape.waters.shore[i]));
    });
}

}  // namespace yonder
