#pragma once

#include "yonder/io/pictures/maps/colours.hpp"

namespace yonder::pictures {

/// Whether most of a part of a map is stained, shaded or hatched, so that no area of it has one colour.
bool isTextured(const Colours& colours, const PixelSet& part);

/// Finds the sea of such a map by its tint, whatever its brightness: the tint of the `marked` pixels, or else the
/// bluest.
PixelSet texturedSeaOf(const Colours& colours, std::span<const int> marked);

}  // namespace yonder::pictures
