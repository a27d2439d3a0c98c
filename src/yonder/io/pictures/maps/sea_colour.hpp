#pragma once

#include "yonder/io/pictures/maps/colours.hpp"

namespace yonder::pictures {

struct SeaColour {
    /// The pixels that have the sea's colour, allowing for uneven light. In a line drawing the land has it too.
    PixelSet pixels;

    /// Whether it is the colour of water, and not just of the paper. All that has such a colour is water.
    bool isWater = false;

    bool isCertain = true;  ///< False if another colour could as well be the sea.
};

/// Chooses the sea's colour: that of the `marked` pixels if there are any, or else a blue, or else that of the border.
/// With `isDrawing`, blue is not preferred.
SeaColour findSeaColour(const Colours& colours, std::span<const int> marked, bool isDrawing);

}  // namespace yonder::pictures
