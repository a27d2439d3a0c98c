#pragma once

#include "yonder/io/pictures/formats/decoded_picture.hpp"

// Pictures in which brighter is higher.
namespace yonder::pictures {

/// Spreads the numbers over the greys, with `range` from black to white. Where there is none, the grey is black.
Greys greysOfNumbers(const Raster<Sample>& samples, ValueRange range);

/// Returns the greys of a picture. Unless `isExact`, small marks in colour are painted over, and so is the ringing that
/// JPEG leaves on a black sea.
Greys greysOfRelief(const DecodedPicture& picture, bool isExact);

/// Looks for a sea bed that is lighter than black, and returns the grey of its coast, from 0 to 1.
std::optional<float> findSeaLevel(const Greys& greys);

}  // namespace yonder::pictures
