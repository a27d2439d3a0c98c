#pragma once

#include "yonder/terrain/land/shape.hpp"

namespace yonder {

inline constexpr float kDeepestRiver = 12;

/// Given `valleys` and `height`, sets `water`, and shapes beds and banks.
void pourWater(Shape& shape);

/// The last word on a column's ground and water, from its four neighbours. Dry ground rises to hold back any water
/// beside it, and a bed sinks until its water meets the next step down. So whatever the settings, water never stands
/// beside air except where it falls to more water.
void containWater(const Shape& shape, Cross cross, float& height, Water& water);

/// Whether a sample is at the edge of a river or lake, or on a fall. `containWater` changes no other.
bool mayMeetWater(const Shape& shape, std::size_t i);

}  // namespace yonder
