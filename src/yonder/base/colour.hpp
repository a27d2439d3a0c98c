#pragma once

#include <array>
#include <cstdint>

#include "yonder/base/image.hpp"

namespace yonder {

/// Linear-light red, green and blue.
using Colour = std::array<float, 3>;

/// `rgb` is 0xRRGGBB.
Colour fromSrgb(std::uint32_t rgb);
std::uint8_t toSrgb(float linear);

/// The colour as a picture stores it, once it is multiplied by `light`.
inline Pixel toPixel(const Colour& colour, float light = 1) {
    return {toSrgb(colour[0] * light), toSrgb(colour[1] * light), toSrgb(colour[2] * light)};
}

}  // namespace yonder
