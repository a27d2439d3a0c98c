#pragma once

#include "viewer/gl/objects.hpp"

namespace yonder {

inline constexpr int kSprigTexels = 32;

/// An sRGB array with kTextureVariants layers for each SprigKind, drawn at start-up. Alpha is 0 between the leaves, and
/// 1 where the colour is their own. Where it is a half, the colour is a third of a factor on that of their block.
gl::Texture makeSprigTextures();

}  // namespace yonder
