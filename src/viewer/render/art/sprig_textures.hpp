#pragma once

#include "viewer/gl/objects.hpp"

namespace yonder {

inline constexpr int kSprigTexels = 32;

/// An sRGB array with kTextureVariants layers for each SprigKind, painted at start-up. Alpha is 0 between the leaves,
/// and 1 where the texel has a colour of its own. Where alpha is a half, three times the texel is a factor on the
/// colour of the sprig's block.
gl::Texture makeSprigTextures();

}  // namespace yonder
