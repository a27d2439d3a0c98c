#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "viewer/gl/objects.hpp"
#include "yonder/base/shaping.hpp"

namespace yonder {

/// Red, green, blue and alpha.
using Texel = std::array<std::uint8_t, 4>;

constexpr std::uint8_t byteOfShare(float share) {
    return static_cast<std::uint8_t>(saturate(share) * 255);
}

/// An array or a volume of as many squares as the texels fill. It is left bound to `target`.
inline gl::Texture uploadLayers(GLenum target, GLint storage, int side, std::span<const Texel> texels) {
    const int layers = static_cast<int>(texels.size()) / (side * side);
    gl::Texture texture;
    glBindTexture(target, texture.id());
    glTexImage3D(target, 0, storage, side, side, layers, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return texture;
}

}  // namespace yonder
