#pragma once

#include "viewer/explorer/explorer.hpp"

namespace yonder {

/// The place, size and levels of the sketch's picture, if there is one.
void drawPictureControls(Explorer& explorer);

/// The size at which its pixels are square and it is about so wide.
ColumnPos sizeInProportion(const PlacedPicture& placed, std::int64_t width);

}  // namespace yonder
