#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "yonder/terrain/sketch/picture.hpp"

// A sketch's picture as the text that a world file holds. docs/sketch.md has the format.
namespace yonder {

inline constexpr int kOneIn255 = 257;  ///< A step of an 8-bit value, in 16 bits.

/// Packs a picture. The caller supplies `deflate`, which makes a zlib stream, because the core library can only read
/// them.
std::shared_ptr<const Picture> packPicture(Greys greys, const std::function<std::string(std::string_view)>& deflate);

/// Unpacks a picture, ignoring white space. Throws InputError if the text is not a picture of that size.
std::shared_ptr<const Picture> unpackPicture(int width, int height, std::string_view text);

}  // namespace yonder
