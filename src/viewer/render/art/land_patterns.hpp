#pragma once

#include "viewer/gl/objects.hpp"

namespace yonder {

inline constexpr int kPatternSide = 256;
inline constexpr int kCrownTexels = 2;  ///< To a block.
inline constexpr int kCrownReach = 8;   ///< In blocks.

/// Two layers that tile, with which shaders draw what is finer than a voxel. The first has four fractal noises. The
/// second is a wood from above: the way from the nearest trunk, as a share of kCrownReach either way, and two dice of
/// that tree's own.
gl::Texture makeLandPatterns();

}  // namespace yonder
