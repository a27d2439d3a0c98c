#pragma once

#include "yonder/io/pictures/maps/colours.hpp"

// Telling land from the other things that are drawn in a map's sea.
namespace yonder::pictures {

/// Removes specks from a set, and rows of shapes that look like letters.
void eraseLettering(PixelSet& paint);

/// Returns the part of `paint` that is painted land: the wide areas, with the capes and islets that share their
/// colours. The rest is lines and marks.
PixelSet paintedLandOf(const Colours& colours, const PixelSet& paint);

/// Removes the islands that are legends, compass roses and the like.
void eraseOrnaments(const Colours& colours, const PixelSet& paint, PixelSet& land);

}  // namespace yonder::pictures
