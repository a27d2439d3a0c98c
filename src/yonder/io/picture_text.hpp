#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "yonder/terrain/sketch/picture.hpp"

// A sketch's picture as the text that a world file holds. docs/sketch.md has the format.
namespace yonder {

inline constexpr int kOneIn255 = 257;  ///< A step of an 8-bit value, in 16 bits.

/// `deflate` makes a zlib stream. The library itself only reads them.
std::shared_ptr<const Picture> packPicture(Greys greys, const std::function<std::string(std::string_view)>& deflate);

/// White space is ignored. Throws InputError if the text is not a picture of that size.
std::shared_ptr<const Picture> unpackPicture(int width, int height, std::string_view text);

}  // namespace yonder
