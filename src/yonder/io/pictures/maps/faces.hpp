#pragma once

#include <span>

#include "yonder/io/pictures/raster/raster.hpp"

namespace yonder::pictures {

/// Lines divide the blank paper of a drawing into faces. This returns those of the faces that are land: the ones that a
/// coast encloses, even if it has small gaps, but not their lakes. `paintedLand` is known to be land, and the `marked`
/// pixels to be sea. With none marked, the sea is the face that has most of the border.
PixelSet blankLandOf(PixelSet blank, const PixelSet& paintedLand, std::span<const int> marked);

}  // namespace yonder::pictures
