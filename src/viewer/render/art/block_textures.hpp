#pragma once

#include "viewer/gl/objects.hpp"
#include "yonder/terrain/blocks/block_table.hpp"

namespace yonder {

inline constexpr int kTextureVariants = 4;

/// A mip-mapped sRGB array with a layer for each block id, painted from noise by the block's pattern. Alpha is how
/// much the climate tints it. A layer holds the block's variants two by two, since OpenGL promises only 256 layers.
gl::Texture makeBlockTextures(const BlockTable& blocks);

}  // namespace yonder
