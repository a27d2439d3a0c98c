#pragma once

#include "yonder/io/pictures/scan.hpp"

// What a picture's colours mean for the land. In either kind, what is transparent is sea.
namespace yonder {

/// Whether it is a map in colour, and not grey heights.
bool isInColour(const Scan& scan);

/// `isExact` keeps every value. Otherwise the ripples that JPEG leaves on a black sea are smoothed away.
Greys greysOfHeights(const Scan& scan, bool isExact);

/// Blue is sea, and land rises as in an atlas: green, yellow, brown, grey and white. Ink is left out.
Greys greysOfMap(const Scan& scan);

}  // namespace yonder
