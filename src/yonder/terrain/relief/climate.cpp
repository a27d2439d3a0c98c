#include "yonder/terrain/relief/climate.hpp"

namespace yonder {

void setClimate(const WorldSettings& world, Shape& shape) {
    shape.temperature = shape.sample(shape.layers.temperature);
    shape.moisture = shape.sample(shape.layers.moisture);
    shape.each([&](std::size_t i) {
        shape.temperature[i] = world.temperature.mean + shape.temperature[i] * world.temperature.variation;
        shape.moisture[i] = world.moisture.mean + shape.moisture[i] * world.moisture.variation;
    });
}

}  // namespace yonder
