#include "yonder/terrain/land/climate.hpp"

namespace yonder {

void setClimate(const WorldSettings& world, Shape& shape) {
    shape.temperature = shape.sample(shape.layers.temperature);
    shape.moisture = shape.sample(shape.layers.moisture);
    for (float& value : shape.temperature) value = world.temperature.mean + value * world.temperature.variation;
    for (float& value : shape.moisture) value = world.moisture.mean + value * world.moisture.variation;
}

}  // namespace yonder
