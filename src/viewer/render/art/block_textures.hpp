#pragma once

#include "viewer/gl/objects.hpp"

namespace yonder {

inline constexpr int kTextureVariants = 4;

/// A mip-mapped sRGB array with kTextureVariants layers for each block, painted from noise by the palette's patterns.
/// Alpha is how far the climate tints it.
gl::Texture makeBlockTextures();

}  // namespace yonder
