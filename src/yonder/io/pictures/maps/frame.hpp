#pragma once

#include "yonder/io/pictures/maps/colours.hpp"

namespace yonder::pictures {

/// Finds one frame or margin around a map, or the table under a photographed sheet, and carries the map's own colours
/// out over it. Returns whether there was one.
bool paintOverFrame(Colours& colours);

}  // namespace yonder::pictures
