#pragma once

#include "viewer/gl/objects.hpp"

// The program has no image files: its textures are drawn at start-up, from the library's own noise.
namespace yonder {

inline constexpr int kTextureVariants = 4;

/// Every pattern that the shaders make from the noise volume repeats within this many blocks.
inline constexpr int kNoisePeriod = 65536;

/// A mip-mapped sRGB array with kTextureVariants layers for each block. Alpha is how far the climate tints it.
gl::Texture makeBlockTextures();

/// 3D noise that tiles along every axis: billows in red, and ripples in green and blue.
gl::Texture makeNoiseVolume();

/// One period of the weather, seen from above: positive where there is cloud.
gl::Texture makeCloudMap();

}  // namespace yonder
