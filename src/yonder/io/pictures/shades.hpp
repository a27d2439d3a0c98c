#pragma once

#include "yonder/io/pictures/scan.hpp"

// What a picture's colours mean for the land. In both grey and coloured pictures, transparent pixels are sea.
namespace yonder {

/// Whether it is a map in colour, and not grey heights.
bool isInColour(const DecodedPicture& scan);

/// Reads a grey picture as heights. With `isExact`, every value is kept. Otherwise the ringing that JPEG leaves on a
/// black sea is removed.
Greys greysOfHeights(const DecodedPicture& scan, bool isExact);

/// Reads a coloured map as heights. Blue is sea, and land rises as in an atlas: green, yellow, brown, grey and white.
/// Black ink is ignored.
Greys greysOfMap(const DecodedPicture& scan);

}  // namespace yonder
