#pragma once

#include <istream>
#include <string_view>

#include "yonder/io/pictures/formats/decoded_picture.hpp"

// A decoder for each format of picture. Failures throw InputError, without the file's name.
namespace yonder::pictures {

/// `startsAsPng` must already have read the stream's first bytes.
DecodedPicture decodePng(std::istream& file);

DecodedPicture decodeJpeg(std::istream& file);

/// Takes the channel Y, or else R, which may belong to a layer.
DecodedPicture decodeExr(std::istream& file);

/// Reads the first picture of a TIFF, and the ground that a GeoTIFF covers.
DecodedPicture decodeTiff(std::istream& file);

/// Reads 16-bit values with no header. Unless `isOurs`, their byte order and sign are those that make the land
/// smoothest.
DecodedPicture decodeRaw(std::istream& file, std::int64_t width, std::int64_t height, bool isOurs);

/// Reads an SRTM tile of `side` by `side` heights. A name such as N46E007 gives its latitude, and so its size.
DecodedPicture decodeHgt(std::istream& file, std::int64_t side, std::string_view name);

/// Whether a file that starts with this text is an ESRI ASCII grid.
bool startsAsAsciiGrid(std::string_view start);

/// Reads an ESRI ASCII grid. `projection` is the text of the .prj file beside it, if there is one.
DecodedPicture decodeAsciiGrid(std::istream& file, std::string_view projection);

/// Returns the orientation, 1 to 8, from the body of an Exif block. A camera stores its picture as the sensor lay, and
/// says there which way is up.
int exifOrientation(std::string_view exif);

}  // namespace yonder::pictures
