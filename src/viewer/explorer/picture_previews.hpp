#pragma once

#include "yonder/base/image.hpp"
#include "yonder/io/pictures/import.hpp"

// The two small images that are shown while a picture is being opened.
namespace yonder {

/// The picture as it is, over a chequer where it is clear.
Image previewOfSource(const pictures::DecodedPicture& picture);

/// The land that it will make, coloured by height, with its sea and its rivers.
Image previewOfLand(const PlacedPicture& placed);

}  // namespace yonder
