#pragma once

#include "viewer/gl/objects.hpp"

namespace yonder {

inline constexpr int kPatternSide = 256;
inline constexpr int kCrownTexels = 2;  ///< Texels to a block.
inline constexpr int kCrownReach = 8;   ///< In blocks.

/// Two layers that tile, with which shaders draw what is finer than a voxel. The first has four fractal noises. The
/// second is a wood seen from above: each texel has its offset from the nearest trunk, as a share of kCrownReach either
/// way, and two random numbers that belong to that tree.
gl::Texture makeLandPatterns();

}  // namespace yonder
