#pragma once

#include "yonder/io/pictures/maps/colours.hpp"

namespace yonder::pictures {

/// Traces the thin blue lines that run inland from the coast, the longest first. Each goes from its source to the water
/// or to an earlier line. Their channels are added to `land`, since a river is made later by the land's own rules.
std::vector<PictureRiver> traceRivers(const Colours& colours, PixelSet& land);

}  // namespace yonder::pictures
