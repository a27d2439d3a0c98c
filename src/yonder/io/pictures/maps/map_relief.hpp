#pragma once

#include "yonder/io/pictures/maps/colours.hpp"

// How high the land of a map is. The sea is black, and all land is lighter.
namespace yonder::pictures {

/// Land rises as in an atlas: sand and green, yellow, brown, grey and white. Where its colours are not those of an
/// atlas, this is `reliefFromCoast`.
Greys reliefFromColours(const Colours& colours, const PixelSet& land);

/// Land rises to hills with its distance from the coast.
Greys reliefFromCoast(const PixelSet& land);

}  // namespace yonder::pictures
