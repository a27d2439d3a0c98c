#pragma once

#include <array>
#include <cstdint>
#include <istream>
#include <optional>
#include <span>
#include <vector>

#include "yonder/terrain/sketch/drawing.hpp"

// Reading the pixels of a picture file. Failures throw InputError, without the file's name.
namespace yonder {

/// Red, green, blue and opacity, from 0 to 65535.
using Rgba = std::array<std::uint16_t, 4>;

constexpr Rgba opaqueGrey(std::uint16_t value) {
    return {value, value, value, UINT16_MAX};
}

/// The pixels of a decoded picture. Rows are added from the top, and are scaled down as they arrive if the picture is
/// too large for a sketch.
class DecodedPicture {
public:
    /// Refuses a picture that is past the limits, before any of it is decoded.
    DecodedPicture(std::int64_t columns, std::int64_t rows);

    void add(std::span<const Rgba> row);

    /// Turns or mirrors it, by one of the eight orientations of Exif.
    void orient(int orientation);

    int sourceWidth, sourceHeight;
    int width, height;
    std::vector<Rgba> pixels;
    bool isLossy = false;

private:
    int rowsAdded_ = 0;
    /// The weighted sums for the row that is being made, and for the next.
    std::vector<std::array<double, 4>> sums_, nextSums_;
};

/// The values that black and white stand for.
using ValueRange = PlacedPicture::Heights;

DecodedPicture decodePng(std::istream& file);
DecodedPicture decodeJpeg(std::istream& file);

/// Reads little-endian 16-bit values, with no header.
DecodedPicture scanR16(std::istream& file, std::int64_t width, std::int64_t height);

/// Takes the channel Y, or else R, or else the first. If `range` is empty, it is set to 0 and 1 if the values lie
/// between those, and otherwise to the lowest and highest.
DecodedPicture decodeExr(std::istream& file, std::optional<ValueRange>& range);

}  // namespace yonder
